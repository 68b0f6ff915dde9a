namespace GraphColoring.Evolutionary;

/// <summary>
/// Turns the prices above a ceiling into rules. That is how an infinite price becomes a rule. It also takes a huge
/// price out of the annealing's way, once an answer is known that costs far less than that one price.
/// </summary>
internal static class PriceCeiling
{
    /// <summary>The model without the choices that alone add more than the ceiling to its least cost.</summary>
    public static ShapeModel Apply(ShapeModel model, double ceiling, WorkMeter meter)
    {
        var prices = model.Prices!;
        if (prices.Dearest <= ceiling)
        {
            return model;
        }

        int[] colors = [.. Enumerable.Range(0, model.PaletteSize!.Value)];
        int[] nodes = [.. Enumerable.Range(0, model.NodeCount)];
        double[] drops = Array.ConvertAll(
            nodes, node => IsTooDear(node, Placements.Dropped) ? double.PositiveInfinity : model.DropCosts![node]);
        var lower = model.WithLists(Array.ConvertAll(nodes, ListOf)) with
        {
            DropCosts = drops.Any(double.IsFinite) ? drops : null,
            ClashCost = prices.OnLightestEdge(model.ClashCost) > ceiling ? double.PositiveInfinity : model.ClashCost,
        };
        bool[][] bans = Array.ConvertAll(colors, first => Array.ConvertAll(colors, second =>
            model.PairBans?[first][second] == true || prices.OnLightestEdge(lower.PairCost(first, second)) > ceiling));
        lower = lower with { PairBans = bans.Any(row => row.Contains(true)) ? bans : null };
        return lower with { Prices = new PriceRange(lower, meter) };

        bool IsTooDear(int node, int color) =>
            model.NodeCost(node, color) is var cost
                && (double.IsInfinity(cost) || cost - prices.LeastOf(node) > ceiling);

        int[]? ListOf(int node) =>
            Array.FindAll(colors, color => !IsTooDear(node, color)) is var list && list.Length < colors.Length
                ? list
                : null;
    }
}
