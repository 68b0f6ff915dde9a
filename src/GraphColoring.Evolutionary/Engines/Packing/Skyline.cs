namespace GraphColoring.Evolutionary;

/// <summary>
/// A packing that is built from the bottom up, and can be taken apart again. It knows how low each other node can still
/// go, and fails as soon as the rest of some clique no longer fits above its lowest node.
/// </summary>
internal sealed class Skyline
{
    private const int WorkPerMember = 2;
    private const int WorkPerLink = 5;

    private readonly Spacing _spacing;
    private readonly int[][] _cliquesOf;
    private readonly Stack<(int[] Values, int Index, int Old)> _trail = [];
    private readonly Queue<int> _raised = [];
    private readonly List<int> _changed = [];
    private readonly bool[] _isChanged;
    private readonly int[] _isPlaced;
    private Effort _effort = null!;
    private int _end;

    public Skyline(Spacing spacing, int[][] cliques)
    {
        (_spacing, Cliques) = (spacing, cliques);
        var holders = cliques.Index().SelectMany(clique => clique.Item, (clique, node) => (node, clique.Index))
            .ToLookup(entry => entry.node, entry => entry.Index);
        _cliquesOf = [.. Enumerable.Range(0, spacing.NodeCount).Select(node => holders[node].ToArray())];
        (Lowest, Rest, _isPlaced) =
            (new int[spacing.NodeCount], new int[spacing.NodeCount], new int[spacing.NodeCount]);
        (Choices, _isChanged) = (new int[cliques.Length], new bool[cliques.Length]);
    }

    public int[][] Cliques { get; }

    /// <summary>A placed node's offset, and for any other the lowest that is not ruled out.</summary>
    public int[] Lowest { get; }

    /// <summary>Where each node would come to rest on those that are placed.</summary>
    public int[] Rest { get; }

    /// <summary>For each clique, how many of its nodes could go next; 0 if all are placed.</summary>
    public int[] Choices { get; }

    /// <summary>The clique that caused the last failure, if one did.</summary>
    public int? Overfull { get; private set; }

    /// <summary>The point that <see cref="Undo"/> returns to.</summary>
    public int Mark => _trail.Count;

    public bool IsPlaced(int node) => _isPlaced[node] != 0;

    public int CliqueCountOf(int node) => _cliquesOf[node].Length;

    /// <summary>
    /// Empties it. This and the other changes return false if no answer is left, or the effort is spent.
    /// </summary>
    public bool Reset(Window window, Effort effort)
    {
        (_end, _effort) = (window.End, effort);
        _trail.Clear();
        Array.Clear(_isPlaced);
        Array.Fill(Lowest, -1);
        Array.Fill(Rest, -1);
        effort.Count(_spacing.Pass);
        return Settle(Enumerable.Range(0, Lowest.Length).All(node => Support(node, window.Floor)));
    }

    /// <summary>Puts a node at its lowest offset, with all its other neighbours above it.</summary>
    public bool Place(int node)
    {
        Set(_isPlaced, node, 1);
        Touch(node);
        var links = _spacing.LinksOf(node);
        _effort.Count(WorkPerLink * links.Length);
        bool fits = true;
        foreach (var link in links)
        {
            fits = fits
                && (link.Follows || IsPlaced(link.Other) || Support(link.Other, (long)Lowest[node] + link.Under));
        }

        return Settle(fits);
    }

    /// <summary>Rules out a node's offsets below one.</summary>
    public bool Lift(int node, long offset) => Settle(Raise(node, offset));

    public void Undo(int mark)
    {
        _effort.Count(WorkPerLink * (_trail.Count - mark));
        while (_trail.Count > mark)
        {
            var (values, index, old) = _trail.Pop();
            values[index] = old;
        }
    }

    private void Set(int[] values, int index, int value)
    {
        _trail.Push((values, index, values[index]));
        values[index] = value;
    }

    private bool Support(int node, long offset)
    {
        if (offset > Rest[node])
        {
            Set(Rest, node, _spacing.Starts.Next(node, offset));
        }

        return Raise(node, Rest[node]);
    }

    private bool Raise(int node, long offset)
    {
        if (offset <= Lowest[node])
        {
            return true;
        }

        int start = _spacing.Starts.Next(node, offset);
        if (IsPlaced(node) || start > _end - _spacing.Widths[node])
        {
            return false;
        }

        Set(Lowest, node, start);
        Touch(node);
        if (_spacing.HasOrders)
        {
            _raised.Enqueue(node);
        }

        return true;
    }

    private void Touch(int node)
    {
        _effort.Count(WorkPerLink + _cliquesOf[node].Length);
        foreach (int clique in _cliquesOf[node])
        {
            if (!_isChanged[clique])
            {
                _isChanged[clique] = true;
                _changed.Add(clique);
            }
        }
    }

    /// <summary>Follows the rules of order from the nodes that have risen, and then counts the cliques again.</summary>
    private bool Settle(bool fits)
    {
        while (fits && _raised.TryDequeue(out int node))
        {
            _effort.Count(WorkPerMember * _spacing.LinksOf(node).Length);
            fits = !_effort.IsSpent;
            foreach (var link in _spacing.LinksOf(node))
            {
                fits = fits && (!link.Precedes || Raise(link.Other, (long)Lowest[node] + link.Under));
            }
        }

        Overfull = null;
        foreach (int clique in _changed)
        {
            _isChanged[clique] = false;
            fits = fits && Count(clique);
        }

        _raised.Clear();
        _changed.Clear();
        return fits;
    }

    private bool Count(int clique)
    {
        int[] members = Cliques[clique];
        _effort.Count(WorkPerLink + (WorkPerMember * members.Length));
        long latest = _end;
        foreach (int node in members)
        {
            latest -= (1 - _isPlaced[node]) * _spacing.Widths[node];
        }

        int choices = 0;
        foreach (int node in members)
        {
            choices += Lowest[node] <= latest ? 1 - _isPlaced[node] : 0;
        }

        Set(Choices, clique, choices);
        Overfull = choices == 0 && latest < _end ? clique : null;
        return Overfull is null;
    }
}
