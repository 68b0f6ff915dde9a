namespace GraphColoring.Evolutionary;

/// <summary>Counts, for each room and colour, the different tags beyond the first.</summary>
internal sealed class MixedTerm : NumberedTerm
{
    // Each slot's tag as a number from 0, or -1 if it has none.
    private readonly int[] _tags;

    public MixedTerm(BoundRows rows)
        : base("mixed", rows.Term.Cost)
    {
        _tags = [.. Enumerable.Repeat(-1, rows.Ground.Slots.Count)];
        foreach (var (tag, nodes) in rows.Term.Rows.GroupBy(row => row.Values[0], row => row.Nodes[0]).Index())
        {
            foreach (object node in nodes)
            {
                Array.ForEach(rows.Ground.Slots.Of(rows.NumberOf(node)), slot =>
                    _tags[slot] = _tags[slot] < 0 ? tag : throw new ArgumentException($"'{node}' has two tags."));
            }
        }
    }

    public override bool StaysBroken => true;

    public override Reads Reads => Reads.Cells;

    public override void Count(Placements answer, Tally tally)
    {
        foreach (int[] cell in answer.CellsInView)
        {
            if (cell.Length > 1 && Array.FindAll(cell, slot => _tags[slot] >= 0) is [_, _, ..] tagged)
            {
                tally.Add(tagged.DistinctBy(slot => _tags[slot]).Count() - 1, tagged);
            }
        }
    }

    public override string Describe(Placements answer, int[] nodes) =>
        $"These have different tags, but are together in {answer.ShowCell(nodes[0])}: {answer.Names(nodes)}.";

    public override void Compile(ShapeBuilder shapes) => shapes.Add(new MixedShape(_tags, Rate));
}
