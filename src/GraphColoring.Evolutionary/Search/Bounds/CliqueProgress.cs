namespace GraphColoring.Evolutionary;

/// <summary>How far a <see cref="CliqueSearch"/> has come.</summary>
/// <param name="Clique">The largest clique found.</param>
/// <param name="Pass">Each pass goes over all nodes, and allows each more work than the one before.</param>
/// <param name="Place">The next node of this pass, by its place in the smallest-last order.</param>
/// <param name="WasCut">Whether a node of this pass ran out of work, so that another pass may find more.</param>
internal sealed record CliqueProgress(int[] Clique, int Pass = 0, int Place = 0, bool WasCut = false)
{
    /// <summary>The last of them allows a node 25 ms, beyond which one step would hold a generation up.</summary>
    public const int Passes = 4;

    public bool IsFinished => Pass >= Passes;
}
