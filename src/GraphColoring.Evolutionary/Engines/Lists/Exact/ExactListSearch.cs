namespace GraphColoring.Evolutionary;

/// <summary>
/// Decides a list problem for a limit on the colours. It sets the easy nodes aside and splits the rest into
/// components, which <see cref="Backtracking"/> takes one by one. All that they share is the palette, so where they
/// cannot agree it branches on a colour: in the palette, or out. Each such choice makes more nodes easy.
/// </summary>
internal sealed class ExactListSearch
{
    // For one component: enough for a puzzle, and not missed on a problem that is far too hard.
    private const long ComponentBudget = 20 * Work.Millisecond;

    // Between the first try and a complete palette, branching on is cheaper than a long search.
    private const long BriefBudget = Work.Millisecond / 4;

    // The branches together get as much as two components, and a few dozen passes over a core of moderate size.
    private const long BranchingBudget = 2 * ComponentBudget;
    private const long BranchingBudgetPerNode = Work.Millisecond / 10;
    private const int ModerateSize = 2000;

    private const int WorkPerBranch = 3000;
    private const int WorkPerPaletteColor = 150;
    private const int WorkPerListedColor = 20;

    private readonly Graph _graph;
    private readonly int[]?[] _lists;
    private readonly int _effort;
    private readonly WorkMeter _meter;
    private readonly Stack<PartialPalette> _branches = [];
    private bool _hasGivenUp;

    private ExactListSearch(Graph graph, int[]?[] lists, int effort, WorkMeter meter)
    {
        _graph = graph;
        _lists = lists;
        _effort = effort;
        _meter = meter;
    }

    private TwinColors Twins => field ??= new TwinColors(_lists.OfType<int[]>(), _meter);

    /// <summary>A colouring, a proof that there is none, or neither if the hard part is too hard.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="limit">The most colours to use, no fewer than are forced.</param>
    /// <param name="effort">Multiplies the budgets.</param>
    /// <param name="meter">Counts the work.</param>
    public static Finding Decide(ListProblem problem, int limit, int effort, WorkMeter meter)
    {
        var palette = PartialPalette.Of(problem, limit);
        var reduction = new ListReduction(problem.Graph, [.. problem.Nodes.Select(problem.ListOf)], palette, meter);
        int[] core = reduction.Core();
        var search = new ExactListSearch(
            problem.Graph.Subgraph(core), Array.ConvertAll(core, problem.ListOf), effort, meter);
        if (search.Run(palette) is not { } solution)
        {
            return search._hasGivenUp
                ? default
                : new Finding(Proof: CrowdedClique.Find(reduction, meter) ?? Bound.Of(Proof.OfSearch(limit + 1)));
        }

        int[] colors = [.. problem.Fixed];
        foreach (var (node, color) in core.Zip(solution.Colors))
        {
            colors[node] = color;
        }

        reduction.Extend(colors, solution.Palette);
        return new Finding(colors);
    }

    private Solution? Run(PartialPalette root)
    {
        long budget = _effort * ComponentBudget;
        var solution = Examine(root, budget);
        long forNodes = BranchingBudgetPerNode * Math.Min(_graph.NodeCount, ModerateSize);
        long end = _meter.Done + (_effort * (BranchingBudget + forNodes));
        while (solution is null && _meter.Done < end && _branches.TryPop(out var palette))
        {
            solution = Examine(palette, palette.IsComplete ? budget : BriefBudget);
        }

        _hasGivenUp |= _branches.Count > 0;
        return solution;
    }

    /// <summary>Solves a branch, refutes it, or leaves smaller ones in its place.</summary>
    private Solution? Examine(PartialPalette palette, long budget)
    {
        _meter.Count(WorkPerBranch + ((long)WorkPerPaletteColor * (palette.Chosen.Count + palette.Undecided.Length)));
        int[]?[] lists = Array.ConvertAll(_lists, list => Restrict(list, palette));
        if (lists.Any(list => list is []) || Propagation.Narrow(_graph, lists, _meter) is not null)
        {
            return null;
        }

        if (Array.FindAll(ListProblem.FixedColorsOf(lists), palette.IsUndecided) is [_, ..] forced)
        {
            Push(palette.With(forced));
            return null;
        }

        return ColorComponents(new ListReduction(_graph, lists, palette, _meter), budget);
    }

    private int[]? Restrict(int[]? list, PartialPalette palette)
    {
        _meter.Count((long)WorkPerListedColor * (list?.Length ?? 0));
        return list is null ? null : Array.FindAll(list, palette.Permits);
    }

    private Solution? ColorComponents(ListReduction reduction, long budget)
    {
        var palette = reduction.Palette;
        var search = new Backtracking(reduction, _meter);
        var open = palette.Chosen.Copy();
        int[][] components = reduction.Components();
        foreach (var (index, component) in components.Index())
        {
            bool? fits = search.TryColor(component, open, budget);
            if (fits == true)
            {
                open.Open(component.Select(node => search.Colors[node]));
                continue;
            }

            // A failure proves nothing if earlier components took up room.
            bool wasAlone = open.Room == palette.Chosen.Room;
            bool? fitsAlone = wasAlone ? fits : search.TryColor(component, palette.Chosen, budget);
            if (fitsAlone != false && !RefutesAny(search, components.Skip(index + 1), palette, budget))
            {
                var wanted = fitsAlone == true
                    ? component.Select(node => search.Colors[node])
                    : component.SelectMany(node => reduction.Lists[node] ?? []);
                Branch(palette, wanted, open);
            }

            return null;
        }

        palette.Complete(open);
        reduction.Extend(search.Colors, open);
        return new Solution(search.Colors, open);
    }

    private bool RefutesAny(Backtracking search, IEnumerable<int[]> components, PartialPalette palette, long budget)
    {
        long end = _meter.Done + budget;
        return components.TakeWhile(_ => _meter.Done < end)
            .Any(component => search.TryColor(component, palette.Chosen, budget) == false);
    }

    /// <summary>Branches on a colour that a failed component wants, and if possible one that it lacked.</summary>
    private void Branch(PartialPalette palette, IEnumerable<int> wanted, OpenColors open)
    {
        int[] candidates = [.. palette.Undecided.Intersect(wanted).OrderBy(open.Contains)];
        if (candidates is not [var color, ..])
        {
            _hasGivenUp = true;
            return;
        }

        // A palette with a twin in the colour's place is no better.
        Push(palette.Without(palette.Undecided.Where(other => Twins.GroupOf(other) == Twins.GroupOf(color))));
        Push(palette.With(color));
    }

    private void Push(PartialPalette? palette)
    {
        if (palette is not null)
        {
            _branches.Push(palette);
        }
    }

    /// <summary>A colouring of the core, and a complete palette that has its colours.</summary>
    private sealed record Solution(int[] Colors, OpenColors Palette);
}
