namespace GraphColoring.Evolutionary;

/// <summary>Rule: the node weights of a class sum to at most its colour's capacity.</summary>
internal sealed class SeatsTerm(Capacities capacities) : Term("seats", cost: null)
{
    public override bool StaysBroken => true;

    public override void Count(Placements answer, Tally tally)
    {
        foreach (var (color, (_, load)) in answer.Classes.Where(pair => pair.Value.Load > capacities.LimitOf(pair.Key)))
        {
            tally.Add(load - capacities.LimitOf(color), answer.MembersOf(color));
        }
    }

    public override void Write(BinaryWriter writer)
    {
        writer.Write(capacities.Common ?? -1);
        capacities.WriteOwn(writer);
    }

    public override string Describe(Placements answer, int[] nodes)
    {
        int color = answer.Colors[nodes[0]];
        return $"Colour {color} has a load of {CostBreakdown.Show(answer.Classes[color].Load)}, but a capacity of "
            + $"{CostBreakdown.Show(capacities.Of(color) ?? 0)}.";
    }

    public override void Compile(ShapeBuilder shapes)
    {
        const string Parameter = nameof(ColoringProblem<>.ColorCapacities);
        ProblemChecks.Check(capacities.Common, "The capacity", nameof(ColoringProblem<>.Capacity));
        foreach (int color in capacities.NamedColors)
        {
            ProblemChecks.Check(capacities.Of(color), $"The capacity of colour {color}", Parameter);
            ProblemChecks.CheckColor(color, "a capacity", Parameter);
        }

        for (int color = 0; color < shapes.PaletteSize; color++)
        {
            _ = capacities.Of(color) ?? throw ProblemChecks.Refusal($"Colour {color} has no capacity.", Parameter);
        }

        shapes.LimitLoads(capacities);
    }
}
