namespace GraphColoring.Evolutionary;

/// <summary>
/// The present price of each set function of a changing answer. A move asks those that it touches anew.
/// </summary>
internal sealed class FunctionPrices(ShapeModel model, int[] colors)
{
    private readonly int[] _colorOf = [.. Enumerable.Range(0, model.PaletteSize!.Value), FirstFit.Uncolored];
    private readonly double[] _prices = new double[model.Functions.Count];
    private readonly OrderedDictionary<int, double> _proposed = [];

    public void Load()
    {
        foreach (var (index, function) in model.Functions.Index())
        {
            _prices[index] = function.PriceOf(colors, _colorOf)!.Value;
        }
    }

    /// <summary>What the new colours of these nodes change in the cost; infinite if a function forbids them.</summary>
    public double ChangeAfter(ReadOnlySpan<int> nodes, out long work)
    {
        _proposed.Clear();
        double change = 0;
        work = 0;
        foreach (int node in nodes)
        {
            foreach (int index in model.FunctionsOf[node].Where(index => !_proposed.ContainsKey(index)))
            {
                _proposed[index] = model.Functions[index].PriceOf(colors, _colorOf)!.Value;
                change += _proposed[index] - _prices[index];
                work += model.Functions[index].Work;
            }
        }

        return change;
    }

    /// <summary>Keeps the prices of the move that was priced last.</summary>
    public void Commit()
    {
        foreach (var (index, price) in _proposed)
        {
            _prices[index] = price;
        }
    }
}
