namespace GraphColoring.Evolutionary;

/// <summary>
/// Sets of the numbers below a count, which can be joined. Each set is known by one member, its leader.
/// </summary>
internal sealed class DisjointSets(int count)
{
    private readonly int[] _leaders = [.. Enumerable.Range(0, count)];

    public void Join(int one, int other)
    {
        var (first, second) = (LeaderOf(one), LeaderOf(other));
        _leaders[Math.Max(first, second)] = Math.Min(first, second);
    }

    public int LeaderOf(int member)
    {
        while (_leaders[member] != member)
        {
            member = _leaders[member] = _leaders[_leaders[member]];
        }

        return member;
    }
}
