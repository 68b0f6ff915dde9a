namespace GraphColoring.Evolutionary;

/// <summary>One way to read a table, and how far the table bears it out.</summary>
internal sealed record Reading(Layout Layout, Support Support)
{
    /// <summary>The reading with no more than this support.</summary>
    public Reading AtMost(Support most) => Support <= most ? this : this with { Support = most };
}

/// <summary>The evidence for a reading. The strongest is taken, unless another is as strong.</summary>
internal enum Support
{
    /// <summary>The table could be read so. It is only offered as a choice.</summary>
    Possible,

    /// <summary>It fits the table's shape, and little else. It is read with a doubt.</summary>
    Weak,

    /// <summary>The content speaks for it, but another is thinkable. It is read with a doubt.</summary>
    Likely,

    /// <summary>The content or the headings speak for it, and nothing against it.</summary>
    Sure,

    /// <summary>Two signs agree, such as the headings and the content, or a list and those that answer it.</summary>
    Certain,
}
