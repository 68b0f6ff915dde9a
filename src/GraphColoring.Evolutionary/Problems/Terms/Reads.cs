namespace GraphColoring.Evolutionary;

/// <summary>What a term's count depends on, and so when a move must ask it again.</summary>
internal enum Reads
{
    /// <summary>Only the colours.</summary>
    Colors,

    /// <summary>Only the rooms.</summary>
    Rooms,

    Both,

    /// <summary>Who shares the colours and rooms that are in view.</summary>
    Cells,
}

internal static class ReadsOfBy
{
    public static Reads Reads(this By by) => by == By.Room ? Evolutionary.Reads.Rooms : Evolutionary.Reads.Colors;
}
