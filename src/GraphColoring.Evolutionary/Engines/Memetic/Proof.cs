namespace GraphColoring.Evolutionary;

/// <summary>
/// The strand that raises the lower bound. One lane seeks a larger clique; the other tries by exhaustion whether as
/// many colours as the bound suffice, which either raises it by one or ends the run with a colouring.
/// </summary>
internal sealed record Proof : Strand
{
    /// <summary>The clique search, on the kernel. It goes on from level to level.</summary>
    public CliqueProgress Cliques { get; private init; } = new([]);

    /// <summary>The number of colours that it has proven necessary.</summary>
    public int Bound { get; private init; }

    /// <summary>
    /// Where the exhaustive search stands; null if it coloured a mere part of the graph, and so is useless.
    /// </summary>
    private int[]? Position { get; init; } = [];

    /// <summary>
    /// A proof is likely where the bounds are close, and ever less so as it fails to come. But until the clique search
    /// has seen every node, the gap says little; and once that is done, exhaustion alone seldom ends on many nodes.
    /// </summary>
    public override double Claim(Standing standing)
    {
        double byGap = Math.Max(Cliques.Pass == 0 ? 4 : 1, 12.0 / (standing.Level.K + 1 - standing.LowerBound));
        double fading = Cliques.IsFinished && standing.Level.Graph.NodeCount > 128 ? 30 : 2;
        return Cliques.IsFinished && Position is null ? 0 : byGap / (1 + (fading * Spent / Work.Second));
    }

    public override Strand Advance(Turn turn)
    {
        var (level, cliques, next) = (turn.Level, Cliques, this);
        Effort[] efforts = [new(long.MaxValue, turn.Work, turn.Run.Stop), new(long.MaxValue, turn.Work, turn.Run.Stop)];
        turn.Run.Workers.For(2, (lane, _) =>
        {
            if (lane == 0)
            {
                next = Exhaust(level, turn.LowerBound, efforts[0]);
            }
            else
            {
                cliques = level.Kernel.Cliques.Continue(Cliques, turn.LowerBound, level.KernelColors, efforts[1]);
            }
        });
        next = next with { Cliques = cliques, Spent = Spent + 1 + efforts.Max(effort => effort.Work) };
        return cliques.Clique.Length > next.Bound ? next with { Bound = cliques.Clique.Length, Position = [] } : next;
    }

    public override Strand Restart() => (Proof)base.Restart() with { Position = [] };

    public override void Save(BinaryWriter writer)
    {
        base.Save(writer);
        writer.WriteNumbers(Cliques.Clique);
        writer.Write(Cliques.Pass);
        writer.Write(Cliques.Place);
        writer.Write(Cliques.WasCut);
        writer.Write(Bound);
        writer.Write(Position is not null);
        writer.WriteNumbers(Position);
    }

    public override Strand Load(BinaryReader reader, Level level) => (Proof)base.Load(reader, level) with
    {
        Cliques = new(reader.ReadNumbers(), reader.ReadInt32(), reader.ReadInt32(), reader.ReadBoolean()),
        Bound = reader.ReadInt32(),
        Position = (reader.ReadBoolean(), reader.ReadNumbers()) is (true, var position) ? position : null,
    };

    private Proof Exhaust(Level level, int bound, Effort effort)
    {
        var graph = level.DensestPart;
        int[]? position = Position;
        for (; position is not null && bound <= level.K; (bound, position) = (bound + 1, []))
        {
            var search = new ExactSearch(graph, bound, position);
            search.Run(effort);
            if (search.Solution is { } colors)
            {
                var solution = graph == level.Graph ? new AcyclicOrientation(graph, colors) : null;
                return this with { Bound = bound, Position = null, Solution = solution };
            }

            if (!search.IsRefuted)
            {
                return this with { Bound = bound, Position = search.Position };
            }
        }

        return this with { Bound = bound, Position = position };
    }
}
