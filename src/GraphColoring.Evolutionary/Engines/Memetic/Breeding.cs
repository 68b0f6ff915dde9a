namespace GraphColoring.Evolutionary;

/// <summary>
/// The evolutionary strand: a <see cref="Duet"/> for every two lanes, whose children are crossed, mutated and improved.
/// </summary>
/// <remarks>
/// Short searches converge soon and long ones go deep. So it starts short, and an exhausted duet is followed by one
/// with longer searches and more patience. As a duet shortens searches that are too long, the length settles where the
/// parents only just meet.
/// </remarks>
/// <param name="Search">The local search that improves each child, if any.</param>
internal sealed record Breeding(IOperator<AcyclicOrientation>? Search) : Strand
{
    private const double FirstMovesPerNode = 4;
    private const double MostMovesPerNode = 512;
    private const int MostMoves = 1_000_000;
    private const double Lengthening = 3;
    private const int FirstPatience = 150;
    private const int PatiencePerRenewal = 25;

    // The engine cannot count a user's operator, so it takes a move to cost as much as one of its own.
    private const int WorkPerMove = 200;

    private Duet[] Duets { get; init; } = [];

    /// <summary>The length of search that this level's first duets start with.</summary>
    private double MovesPerNode { get; init; } = FirstMovesPerNode;

    /// <summary>How many duets were exhausted on this level.</summary>
    private int Renewals { get; init; }

    /// <summary>
    /// It trails the walks until its parents draw together, so it has a large claim unless that left it far behind.
    /// </summary>
    public override double Claim(Standing standing)
    {
        var (level, _, fewest) = standing;
        bool isOutclassed = !MoveTable.SuitsBits(level.Graph) || (Renewals > 0 && Fewest > 3 + (2L * fewest));
        return Search is LocalSearchOperator search && !search.Fits(level.Graph, level.K) ? 0 : isOutclassed ? 2 : 16;
    }

    public override Strand Advance(Turn turn)
    {
        var next = this with { Moves = 0 };
        for (int brood = 0; next.Spent < Spent + turn.Work && next.Solution is null; brood++)
        {
            var random = turn.Random.Fork(brood);
            next = next.Renew(turn, random.Fork(-1)).Breed(turn, random);
            if (turn.Run.Stop.IsRequested)
            {
                break;
            }
        }

        return next;
    }

    public override Strand Restart() => (Breeding)base.Restart() with
    {
        Duets = [],
        MovesPerNode = Duets.Select(duet => duet.MovesPerNode).Append(FirstMovesPerNode).Max(),
        Renewals = 0,
    };

    public override void Save(BinaryWriter writer)
    {
        base.Save(writer);
        writer.Write(MovesPerNode);
        writer.Write(Renewals);
        writer.WriteList(Duets, duet => duet.Save(writer));
    }

    public override Strand Load(BinaryReader reader, Level level) => (Breeding)base.Load(reader, level) with
    {
        MovesPerNode = reader.ReadDouble(),
        Renewals = reader.ReadInt32(),
        Duets = reader.ReadList(() => Duet.Load(reader, level.Graph)),
    };

    /// <summary>Founds the duets that are missing or exhausted.</summary>
    private Breeding Renew(Turn turn, RandomStream random)
    {
        var duets = new Duet[turn.Lanes / 2];
        int renewals = Renewals;
        for (int index = 0; index < duets.Length; index++)
        {
            duets[index] = Duets.ElementAtOrDefault(index) ?? Duet.Found(turn.Level, MovesPerNode, random.Fork(index));
            if (duets[index].IsExhausted)
            {
                duets[index] = Successor(index, turn.Level, random.Fork(index));
                renewals++;
            }
        }

        return this with { Duets = duets, Renewals = renewals };
    }

    /// <summary>Every second new duet takes in the best child of the others, if there are others.</summary>
    private Duet Successor(int index, Level level, RandomStream random)
    {
        double movesPerNode = Duets[index].MovesPerNode * Lengthening;
        var duet = Duet.Found(level, movesPerNode > MostMovesPerNode ? FirstMovesPerNode : movesPerNode, random);
        var immigrant = Duets.Where((_, other) => other != index).Select(other => other.Elite)
            .MinBy(elite => elite.CountAbove(level.K));
        return immigrant is not null && Renewals % 2 == 1 ? duet with { Elder = immigrant } : duet;
    }

    private Breeding Breed(Turn turn, RandomStream random)
    {
        var steps = turn.OnEachLane((lane, workspace) => MakeChild(lane, turn, random.Fork(lane), workspace));
        int patience = FirstPatience + (PatiencePerRenewal * Renewals / Duets.Length);
        return (Breeding)After(steps) with
        {
            Duets = [.. Duets.Select((duet, index) =>
                duet.Succeed(steps[2 * index].Child, steps[(2 * index) + 1].Child, turn.Level.K, patience))],
        };
    }

    private Step MakeChild(int lane, Turn turn, RandomStream random, Workspace workspace)
    {
        var (level, options, duet) = (turn.Level, turn.Options, Duets[lane / 2]);
        var (first, second) = lane % 2 == 0 ? (duet.First, duet.Second) : (duet.Second, duet.First);
        int moves = (int)Math.Min(duet.MovesPerNode * level.Graph.NodeCount, MostMoves);
        var context = turn.Context(random, workspace, level.K, moves, work: 10L * moves * WorkPerMove);

        var child = options.Crossover.Breed(context, first, second);
        if (options.Mutation is { } mutation && context.Stream.Chance(options.MutationProbability))
        {
            child = mutation.Breed(context, child);
        }

        child = Search?.Breed(context, child) ?? child;
        child = Search is LocalSearchOperator ? child : PartialLayers.Settle(child);
        long work = (20L * level.Graph.NodeCount) + (context.Effort?.Work ?? level.Size + ((long)moves * WorkPerMove));
        return new Step(child, child.CountAbove(level.K), work, context.Effort?.Moves ?? 0);
    }
}
