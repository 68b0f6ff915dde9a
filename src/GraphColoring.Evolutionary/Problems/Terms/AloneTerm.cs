namespace GraphColoring.Evolutionary;

/// <summary>Counts the placements of some nodes that share their room with another in that colour.</summary>
internal sealed class AloneTerm(double? cost, bool[] isCounted) : NumberedTerm("alone", cost)
{
    public override bool StaysBroken => true;

    public override Reads Reads => Reads.Cells;

    public override void Count(Placements answer, Tally tally)
    {
        foreach (int[] cell in answer.CellsInView)
        {
            foreach (int slot in cell)
            {
                if (isCounted[slot] && cell.Length > 1)
                {
                    tally.Add(1, [slot, .. cell.Except([slot])]);
                }
            }
        }
    }

    public override string Describe(Placements answer, int[] nodes) =>
        $"{NodeMarks.Of(nodes[0])} must be alone, but is with {answer.Names(nodes[1..])} "
        + $"in {answer.ShowCell(nodes[0])}.";

    public override void Compile(ShapeBuilder shapes) => shapes.Add(new AloneShape(isCounted, Rate));
}
