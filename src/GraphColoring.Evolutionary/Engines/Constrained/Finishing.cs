using System.Diagnostics;

namespace GraphColoring.Evolutionary;

/// <summary>Turns a run's best colouring into the answer. No step adds a colour or breaks a constraint.</summary>
internal static class Finishing
{
    /// <summary>Returns each node's colour in the user's numbers.</summary>
    public static int[] Finish(ListProblem problem, int[] best, bool balanced)
    {
        int[] colors = CloseGaps(problem, best);
        WarmStart.Approach(problem, colors);
        colors = CloseGaps(problem, colors);
        if (balanced)
        {
            Balancing.Apply(problem, colors);
        }

        return problem.Nodes.All(node => problem.Allows(node, colors[node]))
            ? problem.InUserNumbers(colors)
            : throw new UnreachableException("A node has a colour that it is not allowed.");
    }

    /// <summary>Moves each class, from the last, to the first unused colour that all of its nodes may have.</summary>
    private static int[] CloseGaps(ListProblem problem, int[] colors)
    {
        var classes = new Buckets(colors, problem.Numbers.Length);
        var unused = new SortedSet<int>(problem.Colors.Take(FirstFit.CountColors(colors)).Except(colors));
        int[] renamed = [.. problem.Colors];
        foreach (int color in colors.Distinct().OrderDescending())
        {
            var lists = classes[color].ToArray().Select(problem.ListOf).OfType<int[]>();
            renamed[color] = (lists.FirstOrDefault()?.Where(unused.Contains) ?? unused)
                .TakeWhile(lower => lower < color)
                .FirstOrDefault(lower => problem.AllowsAll(classes[color], lower), color);
            unused.Remove(renamed[color]);
        }

        return Array.ConvertAll(colors, color => renamed[color]);
    }
}
