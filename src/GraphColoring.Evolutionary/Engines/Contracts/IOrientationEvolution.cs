namespace GraphColoring.Evolutionary;

/// <summary>An evolution of the orientations of one graph.</summary>
internal interface IOrientationEvolution : IIslandSearch
{
    /// <summary>The best so far. Its colouring has <see cref="IEvolution.Colors"/> colours.</summary>
    AcyclicOrientation Best { get; }

    /// <summary>The largest clique found. A proof can put <see cref="IEvolution.LowerBound"/> higher.</summary>
    IReadOnlyList<int> Clique { get; }

    /// <summary>Why <see cref="IEvolution.LowerBound"/> holds.</summary>
    Proof Proof { get; }
}
