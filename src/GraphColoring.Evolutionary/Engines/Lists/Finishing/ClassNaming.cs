namespace GraphColoring.Evolutionary;

/// <summary>
/// Gives whole classes their colours: the one that they had in the warm start where they can, and otherwise the
/// first unused. A class is known by the colour that it came with.
/// </summary>
internal sealed class ClassNaming
{
    private readonly ListProblem _problem;
    private readonly Buckets _classes;
    private readonly int _classCount;
    private readonly int[] _colorOf;
    private readonly int[] _classOf;

    // How many nodes of a class had a colour in the warm start, and how many had any.
    private readonly Dictionary<(int Class, int Color), int> _overlaps;
    private readonly int[] _earlierSizes;

    private ClassNaming(ListProblem problem, int[] colors)
    {
        _problem = problem;
        _classes = new Buckets(colors, problem.Numbers.Length);
        _classCount = colors.Distinct().Count();
        _colorOf = [.. problem.Colors];
        _classOf = [.. problem.Colors];
        _overlaps = problem.Nodes.Where(node => problem.Previous[node] != FirstFit.Uncolored)
            .CountBy(node => (colors[node], problem.Previous[node]))
            .ToDictionary();
        _earlierSizes = new int[problem.Numbers.Length];
        foreach (var (pair, count) in _overlaps)
        {
            _earlierSizes[pair.Class] += count;
        }
    }

    public static int[] Rename(ListProblem problem, int[] colors)
    {
        var naming = new ClassNaming(problem, colors);
        naming.CloseGaps();
        if (problem.EarlierColorCount > 0)
        {
            naming.ReturnToEarlierColors();
            naming.CloseGaps();
        }

        return Array.ConvertAll(colors, color => naming._colorOf[color]);
    }

    private int Overlap(int members, int color) => _overlaps.GetValueOrDefault((members, color));

    /// <summary>
    /// Whether a class is worth a gap in the numbers to keep this colour. A search that saves colours mixes the classes
    /// up, and its answer should then drop the highest numbers, so it takes half of the class's nodes.
    /// </summary>
    private bool HasClaim(int members, int color) => Overlap(members, color) is > 0 and var overlap
        && (_classCount >= _problem.EarlierColorCount || 2 * overlap >= _earlierSizes[members]);

    private bool IsUnused(int color) => _classes[_classOf[color]].IsEmpty;

    /// <summary>Moves each class without a claim, from the last, to the first unused colour that it may have.</summary>
    private void CloseGaps()
    {
        int firstUnused = 0;
        for (int color = _classOf.Length - 1; firstUnused < color; color--)
        {
            int members = _classOf[color];
            while (firstUnused < color && !IsUnused(firstUnused))
            {
                firstUnused++;
            }

            if (firstUnused < color && !IsUnused(color) && !HasClaim(members, color))
            {
                int lowest = FirstList(members) is null ? firstUnused : FindUnusedInLists(members) ?? color;
                Swap(members, Math.Min(lowest, color));
            }
        }
    }

    /// <summary>Offers classes their earlier colours, the largest overlaps first.</summary>
    private void ReturnToEarlierColors()
    {
        foreach (var (members, color) in _overlaps.Keys.OrderByDescending(pair => _overlaps[pair]).ThenBy(pair => pair))
        {
            if (_colorOf[members] != color && (!IsUnused(color) || HasClaim(members, color)))
            {
                TakeIfMoreAreKept(members, color);
            }
        }
    }

    /// <summary>The class that has the colour gets the other's, or an unused one if its lists say no.</summary>
    private void TakeIfMoreAreKept(int members, int color)
    {
        int held = _colorOf[members];
        int rival = _classOf[color];
        int gain = Overlap(members, color) - Overlap(members, held) - Overlap(rival, color);
        if (gain + Overlap(rival, held) <= 0 || !_problem.AllowsAll(_classes[members], color))
        {
            return;
        }

        int? refuge = _problem.AllowsAll(_classes[rival], held) ? held : FindUnusedInLists(rival);
        if (refuge is { } other && gain + Overlap(rival, other) > 0)
        {
            Swap(rival, other);
            Swap(members, color);
        }
    }

    private int[]? FirstList(int members)
    {
        foreach (int node in _classes[members])
        {
            if (_problem.ListOf(node) is { } list)
            {
                return list;
            }
        }

        return null;
    }

    /// <summary>The first unused colour in all the lists of a class that has some.</summary>
    private int? FindUnusedInLists(int members)
    {
        foreach (int color in FirstList(members) ?? [])
        {
            if (IsUnused(color) && _problem.AllowsAll(_classes[members], color))
            {
                return color;
            }
        }

        return null;
    }

    /// <summary>Gives a class a colour, and whichever class had that one the first one's.</summary>
    private void Swap(int members, int color)
    {
        int other = _classOf[color];
        (_colorOf[members], _colorOf[other]) = (_colorOf[other], _colorOf[members]);
        _classOf[color] = members;
        _classOf[_colorOf[other]] = other;
    }
}
