namespace GraphColoring.Evolutionary;

/// <summary>Options that might settle how a table is read.</summary>
internal sealed record Choice
{
    public GraphFormat? Format { get; init; }

    public (string First, string Second)? Columns { get; init; }

    public bool? HasHeader { get; init; }

    public char? Separator { get; init; }

    public bool AllowMissingEdges { get; init; }

    public static Choice Memberships(string group, string member) =>
        new() { Format = GraphFormat.Memberships, Columns = (group, member) };

    public GraphReadOptions Over(GraphReadOptions options) => options with
    {
        Format = Format ?? options.Format,
        Columns = Columns ?? options.Columns,
        HasHeader = HasHeader ?? options.HasHeader,
        Separator = Separator ?? options.Separator,
        AllowMissingEdges = AllowMissingEdges || options.AllowMissingEdges,
    };

    public override string ToString()
    {
        string?[] settings =
        [
            Format is null ? null : $"GraphReadOptions.Format = {Format}",
            Columns is var (first, second) ? $"GraphReadOptions.Columns = (\"{first}\", \"{second}\")" : null,
            HasHeader is { } hasHeader ? $"GraphReadOptions.HasHeader = {(hasHeader ? "true" : "false")}" : null,
            Separator is null ? null : $"GraphReadOptions.Separator = '{Separator}'",
            AllowMissingEdges ? "GraphReadOptions.AllowMissingEdges = true" : null,
        ];
        return string.Join(" and ", settings.OfType<string>());
    }
}
