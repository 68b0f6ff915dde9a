namespace GraphColoring.Evolutionary;

/// <summary>
/// The population of Moalic and Gondran's HEAD: two parents, which their two children replace, and two elites. After
/// each cycle the elite of the cycle before comes back in place of the worse parent, which keeps the two apart.
/// </summary>
/// <remarks>
/// The crossover draws the parents together, and the local search drives them apart. The best children come just
/// before they meet. So while they come no closer and the children get no better, the search is cut shorter.
/// </remarks>
/// <param name="First">A parent.</param>
/// <param name="Second">The other parent.</param>
/// <param name="Elite">The best child of this cycle.</param>
/// <param name="PreviousElite">The best child of the cycle before.</param>
/// <param name="MovesPerNode">The length of each child's local search.</param>
internal sealed record Population(
    AcyclicOrientation First,
    AcyclicOrientation Second,
    AcyclicOrientation Elite,
    AcyclicOrientation PreviousElite,
    double MovesPerNode)
{
    // Half of HEAD's, with which the parents meet sooner at equal quality.
    private const int GenerationsPerCycle = 5;

    // Late in the cycle the parents are closest, as the returning elite has not yet parted them.
    private const int GenerationOfMeasurement = GenerationsPerCycle - 2;

    // Parents that differ in one node of a hundred give children that are the parents again.
    private const int NodesPerDifference = 100;

    // A shorter search no longer places the nodes that the crossover leaves over.
    private const double FewestMovesPerNode = 0.5;

    // In small steps, as the length at which the parents only just meet is the best.
    private const double Shortening = 0.75;

    // Elites a node apart change places from one generation to the next.
    private const int LeadToFollow = 2;

    /// <summary>Whether it has nothing more to give, as the parents have become alike or never will.</summary>
    public bool IsExhausted =>
        LeastDistance <= First.Graph.NodeCount / NodesPerDifference || MovesPerNode < FewestMovesPerNode;

    /// <summary>Whether its last generation had the best child so far.</summary>
    public bool HasImproved(Population before) => FewestUncolored < before.FewestUncolored;

    private int Generation { get; init; }

    /// <summary>The fewest uncoloured nodes of any child so far.</summary>
    private int FewestUncolored { get; init; } = int.MaxValue;

    /// <summary>The least distance between the parents so far, measured once a cycle.</summary>
    private int LeastDistance { get; init; } = int.MaxValue;

    /// <summary>The generations since a child was better or the parents closer, or the search was shortened.</summary>
    private int Stagnation { get; init; }

    /// <summary>A first generation, of three different individuals.</summary>
    public static Population Of(Func<int, AcyclicOrientation> makeMember, double movesPerNode)
    {
        var first = makeMember(0);
        return new Population(first, makeMember(1), first, makeMember(2), movesPerNode);
    }

    public static Population Load(BinaryReader reader, KColoringProblem problem)
    {
        return new(Read(), Read(), Read(), Read(), reader.ReadDouble())
        {
            Generation = reader.ReadInt32(),
            FewestUncolored = reader.ReadInt32(),
            LeastDistance = reader.ReadInt32(),
            Stagnation = reader.ReadInt32(),
        };

        AcyclicOrientation Read() => problem.ReadIndividual(reader);
    }

    /// <summary>The next generation, in which two children replace the parents.</summary>
    /// <param name="first">A child.</param>
    /// <param name="second">The other child.</param>
    /// <param name="k">The number of colours aimed at.</param>
    /// <param name="patience">How many generations may pass without progress before the search is shortened.</param>
    public Population Replace(AcyclicOrientation first, AcyclicOrientation second, int k, int patience)
    {
        int placeInCycle = Generation % GenerationsPerCycle;
        AcyclicOrientation[] contenders = placeInCycle == 0 ? [first, second] : [first, second, Elite];
        var elite = contenders.MinBy(child => child.CountAbove(k))!;
        int uncolored = elite.CountAbove(k);
        bool isMeasured = placeInCycle == GenerationOfMeasurement;
        int distance = isMeasured ? PartialLayers.Distance(first, second, k) : int.MaxValue;
        var next = this with
        {
            First = first,
            Second = second,
            Elite = elite,
            Generation = Generation + 1,
            FewestUncolored = Math.Min(FewestUncolored, uncolored),
            LeastDistance = Math.Min(LeastDistance, distance),
            Stagnation = uncolored < FewestUncolored || distance < LeastDistance ? 0 : Stagnation + 1,
        };
        if (next.Stagnation > patience)
        {
            next = next with { MovesPerNode = MovesPerNode * Shortening, Stagnation = 0 };
        }

        if (placeInCycle < GenerationsPerCycle - 1)
        {
            return next;
        }

        var better = first.CountAbove(k) < second.CountAbove(k) ? first : second;
        return next with { First = PreviousElite, Second = better, PreviousElite = elite };
    }

    /// <summary>The best of the others if its elite is clearly better, with this one's length of search.</summary>
    public Population Follow(IEnumerable<Population> others, int k) =>
        others.MinBy(other => other.Elite.CountAbove(k)) is { } leader
        && leader.Elite.CountAbove(k) + LeadToFollow <= Elite.CountAbove(k)
            ? leader with { MovesPerNode = MovesPerNode }
            : this;

    public void Save(BinaryWriter writer)
    {
        Array.ForEach([First, Second, Elite, PreviousElite], member => writer.WriteNumbers(member.Layers));
        writer.Write(MovesPerNode);
        Array.ForEach([Generation, FewestUncolored, LeastDistance, Stagnation], writer.Write);
    }
}
