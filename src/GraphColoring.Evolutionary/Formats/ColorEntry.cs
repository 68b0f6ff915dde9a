namespace GraphColoring.Evolutionary;

/// <summary>One colour of one node, as a colouring's file gives it.</summary>
/// <param name="Name">The node.</param>
/// <param name="Color">The colour, or null if the node has none.</param>
/// <param name="Line">The line, in a format that has lines.</param>
/// <param name="Room">The room, if the file gives one and the reader was asked for it.</param>
internal readonly record struct ColorEntry(string Name, int? Color, long? Line = null, string? Room = null);
