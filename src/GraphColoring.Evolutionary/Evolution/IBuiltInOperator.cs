namespace GraphColoring.Evolutionary;

/// <summary>One of the library's own operators.</summary>
internal interface IBuiltInOperator
{
    /// <summary>What checkpoints call it. It never changes, whatever becomes of the type's name.</summary>
    string Id { get; }
}
