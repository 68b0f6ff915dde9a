namespace GraphColoring.Evolutionary;

/// <summary>
/// The strands of a level, and how the work is shared among them. No one search wins on all graphs, so each has a small
/// claim, with a bonus for having solved the last level, and a large one for coming nearest to k colours, which fades
/// while it comes no nearer.
/// </summary>
/// <param name="Strands">The strands; the last is the <see cref="Proof"/>.</param>
/// <param name="Winner">The index of the strand that solved the last level.</param>
internal sealed record Portfolio(Strand[] Strands, int Winner)
{
    private const double LeaderBonus = 10;
    private const double WinnerBonus = 4;

    /// <summary>The <see cref="Work"/> that each lane has spent on this level.</summary>
    public long Spent => Strands.Sum(strand => strand.Spent);

    public Proof Proof => (Proof)Strands[^1];

    /// <summary>The conflict tabu and users' searches improve a crossover's children; the others walk alone.</summary>
    public static Portfolio For(IReadOnlyList<IOperator<AcyclicOrientation>> searches)
    {
        // The user's come first, so that even a short run tries them.
        List<Strand> strands = [.. searches.OrderBy(search => search is LocalSearchOperator).Select(StrandFor)];
        if (!strands.OfType<Breeding>().Any())
        {
            strands.Insert(0, new Breeding(searches.Count > 0 ? searches[0] : null));
        }

        return new([.. strands, .. searches.OfType<PartialTabu>().Select(search => new Probe(search)), new Proof()], 0);
    }

    /// <summary>The index of the strand that is furthest behind its share.</summary>
    public int Next(Level level, int lowerBound)
    {
        var standing = new Standing(level, lowerBound, Strands.Min(strand => strand.Fewest));
        double[] claims = Array.ConvertAll(Strands, strand => strand.Claim(standing));
        if (claims[..^1].Sum() == 0)
        {
            // The user chose only searches that are too large for this graph, and they are still better than none.
            claims[0] = 1;
        }

        double leaderBonus = LeaderBonus / Math.Max(1, Strands.Count(Leads));
        return Enumerable.Range(0, Strands.Length).Where(index => claims[index] > 0).MinBy(index =>
        {
            var strand = Strands[index];
            double bonus = (Leads(strand) ? leaderBonus * strand.Freshness : 0) + (index == Winner ? WinnerBonus : 0);
            return (strand.Spent + level.Size) / (claims[index] + bonus);
        });

        bool Leads(Strand strand) => strand.Fewest == standing.Fewest && strand.Fewest < int.MaxValue;
    }

    public Portfolio With(int index, Strand strand) =>
        this with { Strands = [.. Strands[..index], strand, .. Strands[(index + 1)..]] };

    /// <summary>The portfolio for the next level.</summary>
    public Portfolio Restart(int winner) => new([.. Strands.Select(strand => strand.Restart())], winner);

    public void Save(BinaryWriter writer)
    {
        writer.Write(Winner);
        Array.ForEach(Strands, strand => strand.Save(writer));
    }

    public Portfolio Load(BinaryReader reader, Level level) =>
        new(Winner: reader.ReadInt32(), Strands: [.. Strands.Select(strand => strand.Load(reader, level))]);

    private static Strand StrandFor(IOperator<AcyclicOrientation> search) =>
        search is LocalSearchOperator walker and not ConflictTabu ? new Walk(walker) : new Breeding(search);
}
