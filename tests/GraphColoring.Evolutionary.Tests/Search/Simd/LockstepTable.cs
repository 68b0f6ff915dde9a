namespace GraphColoring.Evolutionary.Tests;

/// <summary>Does everything on two tables, and fails at the first answer in which they differ.</summary>
internal sealed class LockstepTable(MoveTable reference, MoveTable kernel) : MoveTable
{
    public int Picks { get; private set; }

    public override CacheLineGap Gap { get; }

    public override int WorkPerMove => 1;

    public override long WorkToFill => 1;

    public override void Clear(int classCount)
    {
        base.Clear(classCount);
        OnBoth(table => table.Clear(classCount));
    }

    public override void Place(int node, int color) => OnBoth(table => table.Place(node, color));

    public override void Lift(int node, int color) => OnBoth(table => table.Lift(node, color));

    public override void Move(int node, int from, int to) => OnBoth(table => table.Move(node, from, to));

    public override void Allow(int node, int color) => OnBoth(table => table.Allow(node, color));

    public override int Count(int node, int color) => Agreed(table => table.Count(node, color));

    public override int NeighborsIn(int node, int color, Span<int> found)
    {
        int[] expected = found[..reference.NeighborsIn(node, color, found)].ToArray();
        Assert.Equal(expected, found[..kernel.NeighborsIn(node, color, found)].ToArray());
        return expected.Length;
    }

    public override (int Node, int Color) Pick(ulong dice)
    {
        Picks++;
        var move = Agreed(table => table.Pick(dice));
        TroubledCount = Agreed(table => table.TroubledCount);
        return move;
    }

    public override (int Node, int Color) PickAtRandom(int near, bool troubledOnly, ulong dice) =>
        Agreed(table => table.PickAtRandom(near, troubledOnly, dice));

    // Only a node that was never in a class is asked about; the tables' own bars are compared through their picks.
    protected override bool IsBarred(int node, int color) => false;

    private void OnBoth(Action<MoveTable> action)
    {
        action(reference);
        action(kernel);
    }

    private T Agreed<T>(Func<MoveTable, T> query)
        where T : IEquatable<T>
    {
        var (expected, actual) = (query(reference), query(kernel));
        if (!expected.Equals(actual))
        {
            Assert.Fail($"At pick {Picks} the reference says {expected}, and the kernel {actual}.");
        }

        return actual;
    }
}
