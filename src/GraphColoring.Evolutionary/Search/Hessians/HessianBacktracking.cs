using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Decides whether a small graph keeps a <see cref="TwoColorRule"/> in so many colours. It always colours next the
/// node with the fewest colours left, and tries only one of the colours that are not yet in use.
/// </summary>
internal sealed class HessianBacktracking(Graph graph, TwoColorRule rule, int colorCount)
{
    private readonly HessianColoring _coloring = HessianColoring.For(graph, rule);
    private readonly Stack<(int Node, int UsedBefore)> _choices = [];
    private int _used;

    /// <summary>The colours that it has chosen so far, from which another search can go on.</summary>
    public int[] Position => [.. _choices.Reverse().Select(choice => _coloring.Colors[choice.Node])];

    public int[] Colors => _coloring.Colors;

    /// <summary>Whether there is a colouring, which is then in <see cref="Colors"/>; null if undecided.</summary>
    /// <param name="position">An earlier search's <see cref="Position"/>, or none to begin.</param>
    /// <param name="effort">The budget, which the way back to the position does not count against.</param>
    public bool? Run(int[] position, Effort effort)
    {
        _coloring.Clear(colorCount);
        bool isOpen = position.Take(graph.NodeCount)
            .All(color => Choose(Tightest(), Math.Max(0, color)) || Backtrack());
        _coloring.TakeWork();
        while (isOpen && _choices.Count < graph.NodeCount)
        {
            if (effort.IsSpent)
            {
                return null;
            }

            isOpen = Choose(Tightest(), lowest: 0) || Backtrack();
            effort.CountMove(_coloring.TakeWork());
        }

        return isOpen;
    }

    /// <summary>The uncoloured node with the fewest colours that fit; of those, the first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Tightest()
    {
        (int Node, int Fitting) best = (-1, int.MaxValue);
        for (int node = 0; node < graph.NodeCount && best.Fitting > 0; node++)
        {
            if (_coloring.Colors[node] < 0)
            {
                int fitting = 0;
                _coloring.Consider(node);
                for (int color = Math.Min(_used, colorCount - 1); color >= 0 && fitting < best.Fitting; color--)
                {
                    fitting += _coloring.Fits(color) ? 1 : 0;
                }

                best = fitting < best.Fitting ? (node, fitting) : best;
            }
        }

        return best.Node;
    }

    /// <summary>Gives a node the first colour that fits, from a lowest one on, if there is any.</summary>
    private bool Choose(int node, int lowest)
    {
        _coloring.Consider(node);
        for (int color = lowest; color <= _used && color < colorCount; color++)
        {
            if (_coloring.Fits(color))
            {
                _coloring.Place(node, color);
                _choices.Push((node, _used));
                _used = Math.Max(_used, color + 1);
                return true;
            }
        }

        return false;
    }

    /// <summary>Takes the next colour at the latest choice that has one left; false if none has.</summary>
    private bool Backtrack()
    {
        while (_choices.TryPop(out var choice))
        {
            int color = _coloring.Colors[choice.Node];
            _coloring.Remove(choice.Node);
            _used = choice.UsedBefore;
            if (Choose(choice.Node, color + 1))
            {
                return true;
            }
        }

        return false;
    }
}
