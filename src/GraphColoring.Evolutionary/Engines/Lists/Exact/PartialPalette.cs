namespace GraphColoring.Evolutionary;

/// <summary>
/// A choice of exactly so many colours that is partly made: some are chosen, some undecided, and the rest ruled out.
/// </summary>
internal sealed class PartialPalette
{
    private readonly HashSet<int> _undecided;

    private PartialPalette(ListProblem problem, OpenColors chosen, int[] undecided)
    {
        if (undecided.Length == chosen.Room)
        {
            chosen.Open(undecided);
        }

        Problem = problem;
        Chosen = chosen;
        Undecided = chosen.Room == 0 ? [] : undecided;
        _undecided = [.. Undecided];
    }

    public ListProblem Problem { get; }

    /// <summary>The chosen colours. Whoever opens more takes a copy.</summary>
    public OpenColors Chosen { get; }

    /// <summary>The undecided colours, popular ones first. There are more than there is room for, or none.</summary>
    public int[] Undecided { get; }

    public bool IsComplete => Undecided.Length == 0;

    /// <summary>
    /// Has only the forced colours chosen. A colour that no list has is needed only once the listed ones run out, as
    /// any unused one of those could take its place.
    /// </summary>
    public static PartialPalette Of(ListProblem problem, int limit)
    {
        limit = Math.Min(limit, problem.Numbers.Length);
        int[] undecided = problem.ByPopularity[problem.Forced.Length..Math.Max(limit, problem.ListedColorCount)];
        return new PartialPalette(problem, new OpenColors(problem, limit, problem.Forced), undecided);
    }

    public bool IsUndecided(int color) => _undecided.Contains(color);

    public bool Permits(int color) => Chosen.Contains(color) || IsUndecided(color);

    /// <summary>How many colours of a list the palette has, however it is completed. Null lists every colour.</summary>
    public int Guarantees(int[]? list)
    {
        if (list is null)
        {
            return Chosen.Limit;
        }

        int leftOut = Undecided.Length - Chosen.Room;
        return list.Count(Chosen.Contains) + Math.Max(0, list.Count(IsUndecided) - leftOut);
    }

    /// <summary>Chooses some undecided colours; null if there is no room for them.</summary>
    public PartialPalette? With(params int[] colors)
    {
        var chosen = Chosen.Copy();
        chosen.Open(colors);
        return chosen.Room < 0 ? null : new(Problem, chosen, [.. Undecided.Except(colors)]);
    }

    /// <summary>Rules some colours out; null if too few are left.</summary>
    public PartialPalette? Without(IEnumerable<int> colors)
    {
        int[] undecided = [.. Undecided.Except(colors)];
        return undecided.Length < Chosen.Room ? null : new(Problem, Chosen.Copy(), undecided);
    }

    /// <summary>Fills the room that a search left in its copy of <see cref="Chosen"/>.</summary>
    public void Complete(OpenColors open) => open.Open(Undecided.TakeWhile(_ => open.Room > 0));
}
