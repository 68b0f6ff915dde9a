namespace GraphColoring.Evolutionary;

/// <summary>Rule: a node's colour is in its list, and in the palette if there is one.</summary>
/// <param name="lists">Each node's colours, rising, or null if it may have any.</param>
internal sealed class AllowedTerm(int[]?[] lists) : NumberedTerm("allowed", cost: null)
{
    public override bool StaysBroken => true;

    public override Reads Reads => Reads.Colors;

    public override void Count(Placements answer, Tally tally)
    {
        foreach (int node in answer.SlotsInView)
        {
            int color = answer.Colors[node];
            if (color != Placements.Dropped
                && (answer.Ground.Palette?.IndexOf(color) < 0 || lists[node]?.BinarySearch(color) < 0))
            {
                tally.Add(1, node);
            }
        }
    }

    // A list that is empty must differ from none.
    public override void Write(BinaryWriter writer) =>
        writer.WriteList(lists, list => writer.WriteOptional(list, colors => writer.WriteNumbers(colors)));

    public override string Describe(Placements answer, int[] nodes) =>
        $"{NodeMarks.Of(nodes)} may not have {answer.Show(By.Color, nodes[0])}.";

    public override void Compile(ShapeBuilder shapes)
    {
        for (int slot = 0; slot < lists.Length; slot++)
        {
            shapes.Restrict(slot, lists[slot]);
        }
    }
}
