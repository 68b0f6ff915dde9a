namespace GraphColoring.Evolutionary;

/// <summary>
/// The rule of every problem: a node has all its colours, which differ, each in a room that is open. A node that may be
/// dropped can have none instead.
/// </summary>
/// <param name="mayDrop">Whether each slot's node may be dropped.</param>
internal sealed class WholeTerm(bool[] mayDrop) : NumberedTerm("whole", cost: null)
{
    public override void Count(Placements answer, Tally tally)
    {
        var slots = answer.Ground.Slots;
        foreach (int slot in answer.SlotsInView)
        {
            int color = answer.Colors[slot];
            int first = slots.FirstOf(slots.NodeOf(slot));
            bool isWrong = color == Placements.Dropped
                ? !mayDrop[slot]
                || answer.Colors.AsSpan(first, slots.DemandOf(slots.NodeOf(slot))).ContainsAnyExcept(color)
                : answer.Colors.AsSpan(first..slot).Contains(color) || IsRoomless(answer, slot);
            tally.Add(isWrong ? 1 : 0, slot);
        }
    }

    public override void Write(BinaryWriter writer) => writer.WriteList(mayDrop, writer.Write);

    public override string Describe(Placements answer, int[] nodes)
    {
        var ground = answer.Ground;
        int color = answer.Colors[nodes[0]];
        int demand = ground.Slots.DemandOf(ground.Slots.NodeOf(nodes[0]));
        return NodeMarks.Of(nodes) + (
            color == Placements.Dropped ? (demand == 1 ? " has no colour." : $" lacks one of its {demand} colours.")
            : IsRoomless(answer, nodes[0]) && answer.RoomOf(nodes[0]) >= 0
                ? $" has {answer.Show(By.Room, nodes[0])}, which is closed in {ground.Show(By.Color, color)}."
            : IsRoomless(answer, nodes[0]) ? $" has no room that is open in {ground.Show(By.Color, color)}."
            : $" has {ground.Show(By.Color, color)} twice.");
    }

    public override void Compile(ShapeBuilder shapes)
    {
        var slots = shapes.Ground.Slots;
        shapes.AllowDrops(mayDrop);
        foreach (int node in Enumerable.Range(0, slots.HasDemands ? slots.Count : 0).Where(slots.IsFirst).Select(
            slots.NodeOf))
        {
            shapes.AddPairs(
                slots.PairsOf(node, node).Select(pair => new PairRow(pair.First, pair.Second, Rate) { Min = 1 }));
            if (slots.DemandOf(node) > 1 && mayDrop[slots.FirstOf(node)])
            {
                shapes.Add(new SetFunction(slots.Of(node), HalfDropped, Rate) { Promise = 0, Reach = 0 });
            }
        }

        static double HalfDropped(ReadOnlySpan<int> colors, ReadOnlySpan<int> rooms) =>
            Math.Min(colors.Count(Placements.Dropped), colors.Length - colors.Count(Placements.Dropped));
    }

    private static bool IsRoomless(Placements answer, int slot) =>
        answer.Ground.HasRooms && !answer.Ground.IsOpen(answer.RoomOf(slot), answer.Colors[slot]);
}
