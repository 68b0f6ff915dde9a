namespace GraphColoring.Evolutionary;

/// <summary>
/// The population of Moalic and Gondran's HEAD: two parents, which their two children replace, and two elites. After
/// each cycle the best of the cycle before comes back in place of a parent, which keeps the two apart for longer.
/// </summary>
/// <remarks>
/// The crossover draws the parents together, and the local search drives them apart. The best children come just
/// before they meet. So while they come no closer and the children get no better, the search is cut shorter.
/// </remarks>
/// <param name="First">A parent.</param>
/// <param name="Second">The other parent.</param>
/// <param name="Elite">The best child of this cycle.</param>
/// <param name="Elder">The best child of the cycle before.</param>
/// <param name="MovesPerNode">The length of each child's local search.</param>
internal sealed record Duet(
    AcyclicOrientation First,
    AcyclicOrientation Second,
    AcyclicOrientation Elite,
    AcyclicOrientation Elder,
    double MovesPerNode)
{
    private const int BroodsPerCycle = 10;
    private const double FewestMovesPerNode = 0.5;
    private const double Shortening = 0.75;

    /// <summary>The number of broods so far.</summary>
    public int Age { get; private init; }

    /// <summary>The fewest nodes above layer k of any child so far.</summary>
    public int Fewest { get; private init; } = int.MaxValue;

    /// <summary>Whether it has nothing more to give, as the parents have become alike or never will.</summary>
    public bool IsExhausted => Closest <= First.Graph.NodeCount / 100 || MovesPerNode < FewestMovesPerNode;

    /// <summary>The least distance between the parents so far, measured once a cycle.</summary>
    private int Closest { get; init; } = int.MaxValue;

    /// <summary>The broods since a child was better or the parents closer than ever, or the search shortened.</summary>
    private int Idle { get; init; }

    public static Duet Found(Level level, double movesPerNode, RandomStream random)
    {
        var (first, second) = (level.Founder(random.Fork(0)), level.Founder(random.Fork(1)));
        return new Duet(first, second, first, level.Founder(random.Fork(2)), movesPerNode);
    }

    public static Duet Load(BinaryReader reader, Graph graph)
    {
        return new(Read(), Read(), Read(), Read(), reader.ReadDouble())
        {
            Age = reader.ReadInt32(),
            Fewest = reader.ReadInt32(),
            Closest = reader.ReadInt32(),
            Idle = reader.ReadInt32(),
        };

        AcyclicOrientation Read() => AcyclicOrientation.FromLayers(graph, reader.ReadNumbers());
    }

    /// <summary>The duet after two children were born.</summary>
    /// <param name="first">A child.</param>
    /// <param name="second">The other child.</param>
    /// <param name="k">The number of colours aimed at.</param>
    /// <param name="patience">How many broods may pass without progress before the search is shortened.</param>
    public Duet Succeed(AcyclicOrientation first, AcyclicOrientation second, int k, int patience)
    {
        AcyclicOrientation[] contenders = Age % BroodsPerCycle == 0 ? [first, second] : [first, second, Elite];
        var elite = contenders.MinBy(child => child.CountAbove(k))!;
        int above = elite.CountAbove(k);
        bool isMeasured = Age % BroodsPerCycle == BroodsPerCycle - 2;
        int distance = isMeasured ? PartialLayers.Distance(first, second, k) : int.MaxValue;
        var next = this with
        {
            First = first,
            Second = second,
            Elite = elite,
            Age = Age + 1,
            Fewest = Math.Min(Fewest, above),
            Closest = Math.Min(Closest, distance),
            Idle = above < Fewest || distance < Closest ? 0 : Idle + 1,
        };
        next = next.Idle > patience ? next with { MovesPerNode = MovesPerNode * Shortening, Idle = 0 } : next;
        return next.Age % BroodsPerCycle == 0 ? next with { First = Elder, Elder = elite } : next;
    }

    public void Save(BinaryWriter writer)
    {
        Array.ForEach([First, Second, Elite, Elder], member => writer.WriteNumbers(member.Layers));
        writer.Write(MovesPerNode);
        Array.ForEach([Age, Fewest, Closest, Idle], writer.Write);
    }
}
