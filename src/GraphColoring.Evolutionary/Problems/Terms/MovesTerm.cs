namespace GraphColoring.Evolutionary;

/// <summary>Cost: counts the nodes that no longer have their earlier colours.</summary>
/// <param name="cost">The price of each.</param>
/// <param name="from">Each node's earlier colour, or <see cref="Placements.Dropped"/> if it had none.</param>
internal sealed class MovesTerm(double cost, int[]? from) : Term("moves", cost)
{
    public override void Count(Placements answer, Tally tally)
    {
        foreach (var (node, color) in answer.Colors.Index())
        {
            tally.Add(MovesOf(node, color), node);
        }
    }

    public override void Write(BinaryWriter writer) => writer.WriteNumbers(from);

    public override void Compile(ShapeBuilder shapes)
    {
        ProblemChecks.Check(Cost, "The move cost", nameof(ColoringProblem<>.MoveCost));
        _ = from ?? throw ProblemChecks.Refusal(
            "A move cost needs a warm start to move from.", nameof(ColoringProblem<>.WarmStart));
        shapes.AddNodeCosts((node, color) => Cost!.Value * MovesOf(node, color));
    }

    private int MovesOf(int node, int color) => from![node] != Placements.Dropped && from[node] != color ? 1 : 0;
}
