namespace GraphColoring.Evolutionary;

/// <summary>What a <see cref="Term"/> compares or counts.</summary>
public enum By
{
    /// <summary>The colours, such as periods or channels.</summary>
    Color,

    /// <summary>The blocks that the colours are in, such as days. It needs a palette.</summary>
    Block,

    /// <summary>The rooms.</summary>
    Room,
}
