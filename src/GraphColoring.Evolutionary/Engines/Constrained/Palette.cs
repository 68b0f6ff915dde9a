namespace GraphColoring.Evolutionary;

/// <summary>
/// Turns a list problem into a plain graph. Each colour of the palette is a new node, after the user's, and these form
/// a clique. A fixed node hands its edges to its colour's node, and stays behind alone so that no number changes.
/// </summary>
/// <param name="Problem">The problem.</param>
/// <param name="Colors">The colours, all forced ones among them.</param>
/// <param name="IsClosed">
/// If true, a listed node is also joined to the colours that it may not have, and only a colouring with no colour
/// beyond the palette counts. If false, only the fixed nodes keep to their lists, but any number of colours counts.
/// </param>
internal sealed record Palette(ListProblem Problem, int[] Colors, bool IsClosed)
{
    private const long MaxAddedEdges = 20_000_000;

    /// <summary>
    /// Whether a bound for this palette holds for the problem. It does if a node that lists a colour outside also
    /// lists all the unforced ones inside, since any colouring can then trade the one kind for the other.
    /// </summary>
    public bool IsDecisive { get; } = !IsClosed || CanStandInForAnyOther(Problem, [.. Colors]);

    public bool IsTooLarge => Colors.Length * ((Colors.Length / 2L) + Choosers.Count()) > MaxAddedEdges;

    private int NodeCount => Problem.Graph.NodeCount;

    private IEnumerable<int> Choosers => IsClosed ? Problem.Nodes.Where(node => Problem.ListOf(node)?.Length > 1) : [];

    public static Palette Open(ListProblem problem) => new(problem, problem.Forced, IsClosed: false);

    /// <summary>A closed palette of that size: one that is sure to do if any does, or else one around a hint.</summary>
    public static Palette Closed(ListProblem problem, int size, IEnumerable<int> hint) =>
        new Palette(problem, problem.ByPopularity[..size], IsClosed: true) is { IsDecisive: true } popular
            ? popular
            : new Palette(problem, [.. hint.Union(problem.ByPopularity).Take(size)], IsClosed: true);

    /// <summary>A node that may have none of the colours, if there is one.</summary>
    public int? FindUnservedNode()
    {
        HashSet<int> inside = [.. Colors];
        return Choosers.Where(node => !Problem.ListOf(node)!.Any(inside.Contains)).Cast<int?>().FirstOrDefault();
    }

    public Graph ToGraph()
    {
        if (Colors.Length == 0)
        {
            return Problem.Graph;
        }

        int[] placeOf = Places();
        int[] standIn = [.. Problem.Fixed.Select((color, node) => color < 0 ? node : NodeCount + placeOf[color])];
        var places = Enumerable.Range(0, Colors.Length);
        var merged = Problem.Graph.Edges.Select(edge => (standIn[edge.First], standIn[edge.Second]));
        var clique = from second in places
                     from first in Enumerable.Range(0, second)
                     select (NodeCount + first, NodeCount + second);
        var bans = from node in Choosers
                   from place in places
                   where !Problem.Allows(node, Colors[place])
                   select (node, NodeCount + place);
        return Graph.FromEdges(NodeCount + Colors.Length, merged.Concat(clique).Concat(bans));
    }

    /// <summary>Restates a colouring of the problem for the plain graph, from 0 without gaps.</summary>
    public int[] Encode(int[] colors)
    {
        int[] placeOf = Places();
        int next = Colors.Length;
        var places = colors.Select(color => placeOf[color] >= 0 ? placeOf[color] : placeOf[color] = next++);
        return [.. places, .. Enumerable.Range(0, Colors.Length)];
    }

    /// <summary>The problem's colouring that a colouring of the plain graph stands for, if there is one.</summary>
    public int[]? Decode(Coloring plain)
    {
        if (IsClosed ? plain.ColorCount > Colors.Length : Problem.HasChoices)
        {
            return null;
        }

        int[] colorOf = FirstFit.Blank(plain.ColorCount);
        foreach (var (place, color) in Colors.Index())
        {
            colorOf[plain[NodeCount + place]] = color;
        }

        var spare = new Queue<int>(Problem.Colors.Except(Colors));
        return [.. Problem.Nodes.Select(node => Problem.IsFixed(node) ? Problem.Fixed[node]
            : colorOf[plain[node]] >= 0 ? colorOf[plain[node]]
            : colorOf[plain[node]] = spare.Dequeue())];
    }

    /// <summary>What a lower bound and a clique of the plain graph prove, if this palette is decisive.</summary>
    public Obstacle Explain(int lowerBound, IReadOnlyList<int> clique)
    {
        int[] own = [.. clique.Where(node => node < NodeCount).Order()];
        var holders = clique.Except(own).Select(node => Problem.Holders[Colors[node - NodeCount]]);
        return (IsClosed, Suffices: clique.Count >= (IsClosed ? Colors.Length + 1 : lowerBound)) switch
        {
            (true, true) => Obstacle.Crowded(Colors.Length, own, Colors.Length - (clique.Count - own.Length)),
            (true, false) => Obstacle.Exhausted(Colors.Length),
            (false, true) when own.Length == clique.Count => Obstacle.Clique(own),
            (false, true) => Obstacle.AllDifferent([.. own.Concat(holders).Order()]),
            (false, false) => Obstacle.Exhausted(lowerBound - 1),
        };
    }

    private static bool CanStandInForAnyOther(ListProblem problem, HashSet<int> inside) =>
        problem.Nodes.Select(problem.ListOf).All(list => list is null
            || list.All(inside.Contains)
            || list.Count(color => inside.Contains(color) && !problem.IsForced(color))
                == inside.Count - problem.Forced.Length);

    private int[] Places()
    {
        int[] placeOf = FirstFit.Blank(Problem.Numbers.Length);
        foreach (var (place, color) in Colors.Index())
        {
            placeOf[color] = place;
        }

        return placeOf;
    }
}
