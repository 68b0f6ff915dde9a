using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Adds the nodes from the heaviest down, and opens a class for one only where a <see cref="CeilingFit"/> finds it no
/// place. So each class is opened as late, and as cheaply, as the search can manage, and no lighter node is yet in the
/// way. That is strongest where cliques decide the cost.
/// </summary>
internal static class Stacking
{
    /// <summary>Runs a slice of a round, on a board that is loaded with it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static CeilingSlice Run(EvictionBoard board, CeilingRound round, RandomStream random)
    {
        var (core, colors) = (board.Core, board.Classes.Colors);
        var fit = new CeilingFit(board, round, random);
        int node = (int)round.Step;
        for (; node < colors.Length && !board.Effort.IsSpent; node++)
        {
            if (colors[node] == CeilingClasses.Absent)
            {
                fit.Put(node, CeilingClasses.Waiting);

                // A class that costs no more than its floor is not worth a search.
                if (MayOpen() && core.Weights[node] <= core.Bound.Floors.ElementAtOrDefault(fit.OpenCount))
                {
                    fit.Open(core.Weights[node]);
                }
            }

            if (!fit.Run(presentCount: node + 1))
            {
                if (!fit.HasFailed || !MayOpen())
                {
                    return new(fit.Save() with { Step = node }, IsOver: fit.HasFailed, Found: null);
                }

                fit.GoBack();
                fit.Put(node, fit.OpenCount);
                fit.Open(core.Weights[node]);
            }

            fit.Settle();
        }

        return node < colors.Length
            ? new(fit.Save() with { Step = node }, IsOver: false, Found: null)
            : new(round with { Reached = board.Classes.Cost }, IsOver: true, [.. colors]);

        bool MayOpen() => fit.OpenCount < round.ClassCount;
    }
}
