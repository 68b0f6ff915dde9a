using System.Diagnostics;

namespace GraphColoring.Evolutionary;

/// <summary>
/// The search of a run that was stopped in its set-up. It never starts, so the generation loop ends the run at once,
/// with its reason and its log, and writes no checkpoint.
/// </summary>
internal sealed class UnstartedEvolution(int lowerBound) : IEvolution
{
    public double Colors => double.NaN;

    public int LowerBound => lowerBound;

    public StopReason? Verdict => null;

    public bool HasStalled => false;

    public bool Start(RandomStream random) => false;

    public bool Advance(RandomStream random) => false;

    public void Save(BinaryWriter writer) => throw new UnreachableException();

    public void Load(CheckpointReader reader) => throw new UnreachableException();
}
