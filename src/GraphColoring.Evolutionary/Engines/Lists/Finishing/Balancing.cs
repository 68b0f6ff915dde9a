namespace GraphColoring.Evolutionary;

/// <summary>
/// Evens out the sizes of a colouring's classes. Every step lowers the sum of their squares, keeps to the lists and
/// uses no new colour. It ends when no step is left, or after some milliseconds and linear time.
/// </summary>
internal sealed class Balancing(BalancingState state)
{
    public static void Apply(ListProblem problem, int[] colors, StopSignal stop)
    {
        var state = new BalancingState(problem, colors, stop);
        var balancing = new Balancing(state);
        for (bool improved = true; improved && state.HasBudget;)
        {
            improved = balancing.MoveNodes() || balancing.ShiftAlongChain() || balancing.SwapKempeChains();
        }
    }

    /// <summary>Moves each node to its smallest free class, if that is smaller than its own by two.</summary>
    private bool MoveNodes()
    {
        bool moved = false;
        for (int node = 0; node < state.Colors.Length && state.HasBudget; node++)
        {
            state.Visit(node);
            foreach (int color in state.Sizes.Rising)
            {
                if (!state.Sizes.AreUneven(state.Colors[node], color))
                {
                    break;
                }

                if (state.IsFree(node, color))
                {
                    state.Move(node, color);
                    moved = true;
                    break;
                }
            }
        }

        return moved;
    }

    /// <summary>
    /// Finds a chain of classes from a large to a small one, of which each can pass a node to the next. A class that
    /// a larger one reached in vain is not searched again.
    /// </summary>
    private bool ShiftAlongChain()
    {
        var classes = state.Classes();
        int[] newcomers = new int[classes.Count];
        List<int> unreached = [.. state.Sizes.Rising];
        while (state.HasBudget && unreached is [var small, .., var source] && state.Sizes.AreUneven(source, small))
        {
            unreached.RemoveAt(unreached.Count - 1);
            if (FindChain(source, classes, unreached, newcomers) is { } end)
            {
                for (int color = end; color != source;)
                {
                    color = state.Move(newcomers[color], color);
                }

                return true;
            }
        }

        return false;
    }

    /// <summary>Searches breadth first for a small class, and notes the node that would enter each class.</summary>
    private int? FindChain(int source, Buckets classes, List<int> unreached, int[] newcomers)
    {
        for (var queue = new Queue<int>([source]); queue.TryDequeue(out int from);)
        {
            for (int member = 0; member < classes[from].Length && state.HasBudget; member++)
            {
                int node = classes[from][member];
                state.Visit(node);
                int kept = 0;
                for (int place = 0; place < unreached.Count; place++)
                {
                    int color = unreached[place];
                    if (!state.IsFree(node, color))
                    {
                        unreached[kept++] = color;
                        continue;
                    }

                    newcomers[color] = node;
                    queue.Enqueue(color);
                    if (state.Sizes.AreUneven(source, color))
                    {
                        return color;
                    }
                }

                unreached.RemoveRange(kept, unreached.Count - kept);
            }
        }

        return null;
    }

    /// <summary>Swaps two colours in connected parts of their classes, for the first pair where that helps.</summary>
    private bool SwapKempeChains()
    {
        var classes = state.Classes();
        int[] bySize = [.. state.Sizes.Rising];
        var pairs = from large in Enumerable.Reverse(bySize)
                    from small in bySize.TakeWhile(color => state.Sizes.AreUneven(large, color))
                    select (large, small);
        return pairs.TakeWhile(_ => state.HasBudget)
            .Any(pair => SwapKempeChains(classes[pair.large], pair.large, pair.small));
    }

    private bool SwapKempeChains(ReadOnlySpan<int> members, int large, int small)
    {
        bool swapped = false;
        HashSet<int> visited = [];
        foreach (int first in members)
        {
            var chain = state.KempeChain(first, large, small, visited);
            int surplus = chain.Sum(node => state.Colors[node] == large ? 1 : -1);
            if (surplus > 0
                && surplus < state.Sizes[large] - state.Sizes[small]
                && chain.All(node => state.Allows(node, large + small - state.Colors[node])))
            {
                chain.ForEach(node => state.Move(node, large + small - state.Colors[node]));
                swapped = true;
            }
        }

        return swapped;
    }
}
