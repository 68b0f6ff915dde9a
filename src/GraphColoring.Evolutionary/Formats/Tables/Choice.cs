namespace GraphColoring.Evolutionary;

/// <summary>Options that might settle how a table is read.</summary>
internal sealed record Choice : Mention
{
    public GraphFormat? Format { get; init; }

    public (string First, string Second)? Columns { get; init; }

    public bool? HasHeader { get; init; }

    public char? Separator { get; init; }

    public bool AllowMissingEdges { get; init; }

    /// <summary>The options that it sets, each with its value.</summary>
    public IEnumerable<ReadOption> Settings => new[]
    {
        ReadOption.Format.To(Format),
        ReadOption.Columns.To(Columns),
        ReadOption.HasHeader.To(HasHeader),
        ReadOption.Separator.To(Separator),
        ReadOption.AllowMissingEdges.To(AllowMissingEdges ? true : null),
    }.Where(option => option.Value is not null);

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

    public override string ToString() => string.Join(" and ", Settings.Select(option => option.AsCode));
}
