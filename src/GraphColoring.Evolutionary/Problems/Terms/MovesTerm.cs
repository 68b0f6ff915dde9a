namespace GraphColoring.Evolutionary;

/// <summary>Counts the earlier colours that their nodes no longer have.</summary>
/// <param name="cost">The price of each.</param>
/// <param name="from">The earlier colours of some nodes, each once; null if a move cost lacks its warm start.</param>
internal sealed class MovesTerm(double? cost, Dictionary<int, int[]>? from) : NumberedTerm("moves", cost)
{
    public static MovesTerm Of(BoundRows rows) => new(rows.Term.Cost, rows.Term.Rows.ToDictionary(
        row => rows.NumberOf(row.Nodes[0]),
        row => rows.ValuesOf(row) is var colors && colors.Distinct().Count() == colors.Length
            ? colors
            : throw new ArgumentException($"'{row.Nodes[0]}' has an earlier colour twice.")));

    public override Reads Reads => Reads.Colors;

    public override void Count(Placements answer, Tally tally)
    {
        var slots = answer.Ground.Slots;
        foreach (int first in answer.SlotsInView.Where(slots.IsFirst))
        {
            var now = answer.Colors.AsSpan(first, slots.DemandOf(slots.NodeOf(first)));
            foreach (int color in from!.GetValueOrDefault(slots.NodeOf(first), []))
            {
                tally.Add(now.Contains(color) ? 0 : 1, first);
            }
        }
    }

    public override void Write(BinaryWriter writer) =>
        writer.WriteList([.. from!], pair => writer.WriteNumbers([pair.Key, .. pair.Value]));

    public override string Describe(Placements answer, int[] nodes) =>
        $"{NodeMarks.Of(nodes)} has left an earlier colour.";

    public override void Compile(ShapeBuilder shapes)
    {
        ProblemChecks.Check(Cost, "The move cost", nameof(ColoringProblem<>.MoveCost));
        _ = from ?? throw ProblemChecks.Refusal(
            "A move cost needs a warm start to move from.", nameof(ColoringProblem<>.WarmStart));
        var slots = shapes.Ground.Slots;
        if (Cost is { } rate)
        {
            shapes.AddNodeCosts([.. from.Keys.SelectMany(slots.Of)], (slot, color) => rate * MovesOf(slot, color));
            return;
        }

        foreach (var (node, colors) in from)
        {
            shapes.Add(new SetFunction(slots.Of(node), (now, _) => Missing(colors, now), Rate)
            {
                Promise = 0,
                Reach = shapes.HasCosts ? null : 0,
                NamedColors = shapes.HasCosts ? [] : colors,
            });
            Array.ForEach(
                colors.Length >= slots.DemandOf(node) ? slots.Of(node) : [],
                slot => shapes.Restrict(slot, [.. colors.Order()]));
        }

        // A node's colours differ, so each slot that has an earlier one keeps one. The first slot makes up the
        // difference.
        int MovesOf(int slot, int color) => from[slots.NodeOf(slot)] is var colors && colors.Contains(color)
            ? (slots.IsFirst(slot) ? colors.Length - slots.DemandOf(slots.NodeOf(slot)) : 0)
            : 1 + (slots.IsFirst(slot) ? colors.Length - slots.DemandOf(slots.NodeOf(slot)) : 0);

        static int Missing(int[] colors, ReadOnlySpan<int> now) => colors.Except(now.ToArray()).Count();
    }
}
