namespace GraphColoring.Evolutionary;

/// <summary>
/// A part of a <see cref="Message"/> that speaks of options. Its <c>ToString</c> words it for a user of the library.
/// </summary>
internal abstract record Mention;

/// <summary>One of the <see cref="GraphReadOptions"/>, perhaps with the value that it should be set to.</summary>
internal sealed record ReadOption(string Name, object? Value = null) : Mention
{
    public static readonly ReadOption Format = new(nameof(GraphReadOptions.Format));
    public static readonly ReadOption Encoding = new(nameof(GraphReadOptions.Encoding));
    public static readonly ReadOption Separator = new(nameof(GraphReadOptions.Separator));
    public static readonly ReadOption HasHeader = new(nameof(GraphReadOptions.HasHeader));
    public static readonly ReadOption Columns = new(nameof(GraphReadOptions.Columns));
    public static readonly ReadOption UseLabels = new(nameof(GraphReadOptions.UseLabels));
    public static readonly ReadOption RepeatedEdges = new(nameof(GraphReadOptions.RepeatedEdges));
    public static readonly ReadOption AllowMissingEdges = new(nameof(GraphReadOptions.AllowMissingEdges));

    /// <summary>Such as <c>GraphReadOptions.HasHeader = true</c>.</summary>
    public string AsCode => $"{nameof(GraphReadOptions)}.{Name} = {Literal}";

    private string Literal => Value switch
    {
        bool isOn => isOn ? "true" : "false",
        char mark => $"'{mark}'",
        (string first, string second) => $"(\"{first}\", \"{second}\")",
        _ => $"{Value}",
    };

    public ReadOption To(object? value) => this with { Value = value };

    public override string ToString() => $"{nameof(GraphReadOptions)}.{Name}{(Value is null ? "" : $" to {Literal}")}";
}

/// <summary>A closing sentence on how to set a table's layout. The tool drops it where a user cannot set one.</summary>
internal sealed record LayoutAdvice(Message Sentence) : Mention
{
    public override string ToString() => $" {Sentence}";
}

/// <summary>A setting that a checkpoint belongs to, by the name under which it is stored.</summary>
internal sealed record RunSetting(string Name) : Mention
{
    public override string ToString() => Name;
}
