namespace GraphColoring.Evolutionary;

/// <summary>
/// The colours that become nodes of a <see cref="PaletteGraph"/>, and the translation of colourings and bounds
/// between that plain graph and the list problem.
/// </summary>
/// <param name="Problem">The problem.</param>
/// <param name="Colors">The colours, all forced ones among them.</param>
/// <param name="IsClosed">
/// If true, a listed node is also joined to the colours that it may not have, and only a colouring with no colour
/// beyond the palette counts. If false, only the fixed nodes keep to their lists, but any number of colours counts.
/// </param>
/// <param name="IsDecisive">Whether a bound for this palette holds for the problem.</param>
internal sealed record Palette(ListProblem Problem, int[] Colors, bool IsClosed, bool IsDecisive)
{
    // These take 160 MB, before the search has any tables of its own.
    public const long MaxAddedEdges = 20_000_000;

    private const int WorkPerColor = 5;

    public bool IsTooLarge =>
        Colors.Length * ((Colors.Length / 2L) + (IsClosed ? Problem.Choosers.Length : 0)) > MaxAddedEdges;

    private int NodeCount => Problem.Graph.NodeCount;

    public static Palette Open(ListProblem problem) => new(problem, problem.Forced, IsClosed: false, IsDecisive: true);

    /// <summary>
    /// A closed palette of these colours. It is decisive if a node that lists a colour outside also lists all the
    /// unforced ones inside, since any colouring can then trade the one kind for the other.
    /// </summary>
    public static Palette Closed(ListProblem problem, int[] colors, WorkMeter meter)
    {
        var inside = new OpenColors(problem, colors.Length, colors);
        return new Palette(problem, colors, IsClosed: true, IsDecisive: problem.Choosers.All(CanTrade));

        bool CanTrade(int node)
        {
            int[] list = problem.ListOf(node)!;
            meter.Count((long)WorkPerColor * list.Length);
            return list.All(inside.Contains) || list.Count(IsUnforcedInside) == colors.Length - problem.Forced.Length;
        }

        bool IsUnforcedInside(int color) => inside.Contains(color) && !problem.IsForced(color);
    }

    /// <summary>A closed palette of that size: one that is sure to do if any does, or else one around a hint.</summary>
    public static Palette Choose(ListProblem problem, int size, IEnumerable<int> hint, WorkMeter meter) =>
        Closed(problem, problem.ByPopularity[..size], meter) is { IsDecisive: true } popular
            ? popular
            : Closed(problem, [.. hint.Union(problem.ByPopularity).Take(size)], meter);

    /// <summary>A listed node that may have none of the colours, if there is one.</summary>
    public int? FindUnservedNode(WorkMeter meter)
    {
        int[] placeOf = Places();
        foreach (int node in Problem.Choosers)
        {
            int[] list = Problem.ListOf(node)!;
            meter.Count(list.Length);
            if (list.All(color => placeOf[color] < 0))
            {
                return node;
            }
        }

        return null;
    }

    /// <summary>Each colour's place in the palette, or -1.</summary>
    public int[] Places()
    {
        int[] placeOf = FirstFit.Blank(Problem.Numbers.Length);
        foreach (var (place, color) in Colors.Index())
        {
            placeOf[color] = place;
        }

        return placeOf;
    }

    /// <summary>Restates a colouring of the problem for the plain graph, from 0 without gaps.</summary>
    public int[] Encode(int[] colors)
    {
        int[] placeOf = Places();
        foreach (var (index, color) in colors.Except(Colors).Index())
        {
            placeOf[color] = Colors.Length + index;
        }

        return [.. colors.Select(color => placeOf[color]), .. Enumerable.Range(0, Colors.Length)];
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

        var unfixed = Problem.Nodes.Where(node => !Problem.IsFixed(node));
        var unnamed = unfixed.Select(node => plain[node]).Distinct().Where(plainColor => colorOf[plainColor] < 0);
        foreach (var (plainColor, spare) in unnamed.Zip(Problem.Colors.Except(Colors)))
        {
            colorOf[plainColor] = spare;
        }

        return [.. Problem.Nodes.Select(node => Problem.IsFixed(node) ? Problem.Fixed[node] : colorOf[plain[node]])];
    }

    /// <summary>What the plain graph's bound and its largest clique prove, if this palette is decisive.</summary>
    public Bound Explain(Proof proof, IReadOnlyList<int> clique)
    {
        int lowerBound = IsClosed ? Colors.Length + 1 : proof.Colors;
        bool isClique = clique.Count >= lowerBound;
        int[] witness = [.. (isClique ? clique : proof.Nodes).Distinct().Order()];
        int[] own = [.. witness.Where(node => node < NodeCount)];
        if (IsClosed && isClique)
        {
            return ListBounds.Crowded(Colors.Length, own, Colors.Length - (clique.Count - own.Length));
        }

        if (witness.Length == own.Length)
        {
            return isClique ? Bound.Of(Proof.OfClique(own)) : Bound.Of(proof);
        }

        var holders = witness.Except(own).Select(node => Problem.Holders[Colors[node - NodeCount]]);
        return isClique
            ? ListBounds.AllDifferent([.. own.Concat(holders).Order()])
            : ListBounds.Constrained(lowerBound, own);
    }
}
