using System.Runtime.InteropServices;

namespace GraphColoring.Evolutionary;

/// <summary>Collects which members belong to which group, in any order, and makes each group a clique.</summary>
internal sealed class GroupBuffer(ReadContext context)
{
    private readonly List<int> _groups = [];
    private readonly List<int> _members = [];
    private readonly ConflictGroups _cliques = new();
    private readonly List<int> _filled = [];
    private int _groupCount;

    /// <summary>The members so far, which may be renumbered in place.</summary>
    public Span<int> Members => CollectionsMarshal.AsSpan(_members);

    public void Add(int group, int member, long? line)
    {
        // Repeated members add no edge, so they need a bound of their own. No graph within the limits needs more.
        long most = 2 * ((long)context.Options.MaxEdges + context.Options.MaxNodes);
        if (_members.Count >= most)
        {
            throw context.OverLimit("The groups list more members", most, nameof(GraphReadOptions.MaxEdges), line);
        }

        _groups.Add(group);
        _members.Add(member);
        _groupCount = Math.Max(_groupCount, group + 1);
    }

    public Graph Build(int nodeCount)
    {
        var membersOf = new Buckets(CollectionsMarshal.AsSpan(_groups), _groupCount, Members);
        long pairs = 0;
        for (int group = 0; group < _groupCount; group++)
        {
            if (membersOf[group].IsEmpty)
            {
                continue;
            }

            _filled.Add(group);
            long size = _cliques.Add(membersOf[group]);
            pairs += size * (size - 1) / 2;
            if (pairs > context.Options.MaxEdges)
            {
                throw context.OverLimit(
                    $"With a group of {size} members, the groups make {pairs} edges, more",
                    context.Options.MaxEdges,
                    nameof(GraphReadOptions.MaxEdges));
            }
        }

        return _cliques.Weigh(_cliques.Build(nodeCount));
    }

    /// <summary>The groups, once the graph is built. Without labels, they go by their places from 1.</summary>
    public ParsedGroups Named(Func<int, string>? labelOf = null) => new(_cliques, _filled, labelOf ?? (_ => ""));
}
