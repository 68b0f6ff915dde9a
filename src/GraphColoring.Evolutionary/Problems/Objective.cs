namespace GraphColoring.Evolutionary;

/// <summary>What a problem asks to have least of.</summary>
internal enum Objective
{
    Colors,
    Span,
    Cost,
}
