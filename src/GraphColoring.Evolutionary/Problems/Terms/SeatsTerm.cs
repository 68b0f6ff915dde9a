namespace GraphColoring.Evolutionary;

/// <summary>Counts the node weight beyond the capacity of each colour, and of each room in each colour.</summary>
internal sealed class SeatsTerm(Capacities? capacities, double? cost = null) : NumberedTerm("seats", cost)
{
    public override bool StaysBroken => true;

    public override Reads Reads => Reads.Cells;

    public override void Count(Placements answer, Tally tally)
    {
        foreach (int color in capacities is null ? [] : answer.ColorsInView)
        {
            if (answer.Classes[color].Load is var load && load > capacities!.LimitOf(color))
            {
                tally.Add(load - capacities.Of(color) ?? double.PositiveInfinity, answer.MembersOf(color));
            }
        }

        foreach (int[] cell in answer.Ground.HasRooms ? answer.CellsInView : [])
        {
            tally.Add(ExcessOf(answer, cell), cell);
        }
    }

    public override string Describe(Placements answer, int[] nodes)
    {
        int color = answer.Colors[nodes[0]];
        bool isOfRoom =
            nodes.All(slot => answer.RoomOf(slot) == answer.RoomOf(nodes[0])) && ExcessOf(answer, nodes) > 0;
        double? capacity = isOfRoom ? answer.Ground.Rooms[answer.RoomOf(nodes[0])].Capacity : capacities!.Of(color);
        string holder = isOfRoom ? answer.ShowCell(nodes[0]) : answer.Show(By.Color, nodes[0]);
        return $"{char.ToUpperInvariant(holder[0])}{holder[1..]} has a load of "
            + $"{CostBreakdown.Show(answer.WeightOf(nodes))}, "
            + $"but a capacity of {CostBreakdown.Show(capacity ?? 0)}.";
    }

    public override void Compile(ShapeBuilder shapes)
    {
        var rooms = shapes.Ground.Rooms;
        if (rooms.Any(room => room.Capacity is not null))
        {
            shapes.UseNodeWeights();
            double CapacityOf(int color, int room) => rooms[room].Capacity ?? double.PositiveInfinity;
            shapes.Add(new SeatsShape(CapacityOf, IsOfRooms: true, Rate) { Reach = 0 });
        }

        if (capacities is null)
        {
            return;
        }

        const string Parameter = nameof(ColoringProblem<>.ColorCapacities);
        ProblemChecks.Check(capacities.Common, "The capacity", nameof(ColoringProblem<>.Capacity));
        foreach (int color in capacities.NamedColors)
        {
            ProblemChecks.Check(capacities.Of(color), $"The capacity of colour {color}", Parameter);
            ProblemChecks.CheckColor(color, "a capacity", Parameter);
        }

        foreach (int color in shapes.HasCosts ? shapes.Ground.Palette!.Numbers : [])
        {
            _ = capacities.Of(color) ?? throw ProblemChecks.Refusal($"Colour {color} has no capacity.", Parameter);
        }

        shapes.LimitLoads(capacities, Rate);
    }

    private static double ExcessOf(Placements answer, int[] cell) =>
        answer.RoomOf(cell[0]) is >= 0 and var room && answer.Ground.Rooms[room].Capacity is { } capacity
            ? SetRow.Outside(answer.WeightOf(cell), 0, capacity)
            : 0;
}
