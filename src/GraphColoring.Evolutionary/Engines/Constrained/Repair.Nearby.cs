namespace GraphColoring.Evolutionary;

// The repair of a warm start, where one long walk would leave few nodes as they were.
internal sealed partial class Repair
{
    private const int TriesPerLength = 8;

    /// <summary>
    /// Places the waiting nodes one by one, each by a short chain of evictions that is undone if it fails. The chains
    /// grow longer round by round, and what they cannot place is left to <see cref="TryComplete"/>.
    /// </summary>
    public int[]? TryCompleteNearby(StopSignal stop)
    {
        List<int> left = [.. _waiting];
        _waiting.Clear();
        long end = _work + (10 * Budget);
        for (int round = 0; left.Count > 0 && MayGoOn(); round++)
        {
            left.RemoveAll(node => MayGoOn() && TryChain(node, length: 1 + (round / TriesPerLength)));
        }

        left.ForEach(_waiting.Enqueue);
        return stop.IsRequested ? null : TryComplete();

        bool MayGoOn() => _work < end && !stop.IsRequested;
    }

    private bool TryChain(int node, int length)
    {
        _trail.Clear();
        _waiting.Enqueue(node);
        for (int step = 0; step < length && TryPlaceNext(mayClose: false); step++)
        {
            if (_waiting.Count == 0)
            {
                return true;
            }
        }

        _waiting.Clear();
        while (_trail.TryPop(out var change))
        {
            Recolor(change.Node, change.Color);
        }

        return false;
    }
}
