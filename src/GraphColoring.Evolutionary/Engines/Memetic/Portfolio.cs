namespace GraphColoring.Evolutionary;

/// <summary>
/// The strategies, and how the work is shared among them. No one search wins on all graphs, so each has a small share,
/// with a bonus for having solved the last problem, and a large one for having the fewest uncoloured nodes, which
/// fades while it makes no progress. The user's operators get every second generation at least.
/// </summary>
/// <param name="Strategies">The strategies. Of two with equal shares, the earlier goes first.</param>
/// <param name="Winner">The index of the strategy that solved the last problem.</param>
/// <param name="CustomizedWork">The work of the last generation if that went to the user's operators, else 0.</param>
internal sealed record Portfolio(Strategy[] Strategies, int Winner = 0, long CustomizedWork = 0)
{
    // The leader gets about as much as all the ordinary shares together, and the winner three times its own.
    private const double LeaderBonus = 10;
    private const double WinnerBonus = 4;

    // Those that solved the earlier problems get most of the work, while their credit lasts.
    private const double CreditBonus = 150;

    // An island keeps the whole share of its favourite search, and this part of the others'. It is enough that some
    // island tries each, as one that solves a problem anywhere gets most of the work everywhere.
    private const double UnfavoredPart = 1.0 / 8;

    /// <summary>The island that it works on. The first has no favourite, and alone seeks exact proofs.</summary>
    public int Island { get; init; }

    /// <summary>The population that exchanges parents with other islands.</summary>
    public HybridEvolution Breeder => (HybridEvolution)Strategies[0];

    /// <summary>The <see cref="Work"/> that each task has spent on this problem.</summary>
    public long Spent => Strategies.Sum(strategy => strategy.Spent);

    public long ExtractionBudget => Strategies.OfType<HybridEvolution>().Sum(hybrid => hybrid.Extraction.Budget);

    /// <summary>A search that can resume walks alone. Each of the others improves a population's children.</summary>
    public static Portfolio For(EvolveAOOptions options)
    {
        List<HybridEvolution> hybrids = [];
        List<IResumableSearch> resumable = [];
        foreach (var source in options.LocalSearches)
        {
            if (source is IResumableSearch search)
            {
                resumable.Add(search);
            }
            else
            {
                hybrids.Add(new(OperatorAsSearch.Of(source)) { IsCustomized = options.IsCustomizedWith(source) });
            }
        }

        if (hybrids.Count == 0)
        {
            // The crossover and the mutation need a population to work on.
            var search = resumable.FirstOrDefault<ILocalSearch>() ?? OperatorAsSearch.None;
            hybrids.Add(new(search) { IsCustomized = options.HasCustomBreeding });
        }

        var planted = resumable.Where(search => search.FindsPlantedColorings);
        return new([
            .. hybrids,
            .. resumable.Select(search => new MultiWalk(search)),
            .. planted.Select(search => new PlantedColoringSearch(search)),
            new BoundSearch(),
            new WeightBound(),
            new CliqueWalk(),
        ]);
    }

    /// <summary>The index of the strategy that is furthest behind its share, and how much work it is to do.</summary>
    public (int Index, long Work) Next(KColoringProblem problem, int lowerBound)
    {
        int fewestUncolored = Strategies.Min(strategy => strategy.FewestUncolored);
        long spentBefore = Strategies.Sum(strategy => strategy.Credit);
        double[] shares = Shares(new(problem, lowerBound, fewestUncolored, Spent, spentBefore, Island));
        bool isUsersTurn = CustomizedWork == 0 && Strategies.Any(strategy => strategy.IsCustomized);
        int next = Enumerable.Range(0, Strategies.Length)
            .Where(index => shares[index] > 0 && (Strategies[index].IsCustomized || !isUsersTurn))
            .MinBy(index => (Strategies[index].Spent + Strategies[index].LeastWork(problem)) / shares[index]);

        // One pair of children can take far longer than a slice, which must not starve the library's searches.
        long work = WorkBudget.Slice(problem, Spent);
        return (next, Strategies[next].IsCustomized ? work : Math.Max(work, CustomizedWork));
    }

    /// <summary>The portfolio after one strategy has advanced.</summary>
    public Portfolio With(int index, Strategy strategy) => this with
    {
        Strategies = [.. Strategies[..index], strategy, .. Strategies[(index + 1)..]],
        CustomizedWork = strategy.IsCustomized ? strategy.Spent - Strategies[index].Spent : 0,
    };

    public Portfolio WithBreeder(HybridEvolution breeder) => this with { Strategies = [breeder, .. Strategies[1..]] };

    /// <summary>The portfolio after each strategy has followed its like in these, on the same problem.</summary>
    public Portfolio Follow(Portfolio[] team, KColoringProblem problem) => this with
    {
        Strategies =
        [
            .. Strategies.Select((strategy, index) =>
                strategy.Follow([.. team.Select(peer => peer.Strategies[index])], problem)),
        ],
    };

    /// <summary>The portfolio for the next problem.</summary>
    public Portfolio Restart(int winner)
    {
        Strategy[] strategies = [.. Strategies.Select(strategy => strategy.Restart())];
        strategies[winner] = strategies[winner] with { Credit = strategies[winner].Credit + Spent };
        return this with { Strategies = strategies, Winner = winner };
    }

    private double[] Shares(PortfolioStatus status)
    {
        double[] shares = Array.ConvertAll(Strategies, strategy => strategy.Share(status));
        Specialize(shares);
        if (!Strategies.Where((strategy, index) => strategy.SeeksColorings && shares[index] > 0).Any())
        {
            // The user chose only searches that are too large for this graph, and they are still better than none.
            shares[0] = 1;
        }

        double leaderBonus = LeaderBonus / Math.Max(1, Strategies.Count(Leads));
        double allCredit = status.SpentBefore + 1;
        foreach (var (index, strategy) in Strategies.Index())
        {
            double bonus = Leads(strategy) ? leaderBonus * strategy.RecentProgress : 0;
            bonus += index == Winner ? WinnerBonus : 0;
            bonus += CreditBonus * strategy.Credit / Math.Max(allCredit, status.Spent / strategy.CreditLasts);
            shares[index] += shares[index] > 0 ? bonus : 0;
        }

        return shares;

        bool Leads(Strategy strategy) =>
            strategy.FewestUncolored == status.FewestUncolored && strategy.FewestUncolored < int.MaxValue;
    }

    /// <summary>Deals the searches out among the islands, so that not all spend their work on trying all.</summary>
    private void Specialize(double[] shares)
    {
        if (Island == 0)
        {
            return;
        }

        var indices = Enumerable.Range(0, shares.Length);
        int[] searches = [.. indices.Where(index => Strategies[index].IsDealtOut && shares[index] > 0)];
        foreach (var (place, index) in searches.Index())
        {
            shares[index] *= place == (Island - 1) % searches.Length ? 1 : UnfavoredPart;
        }

        foreach (int index in indices.Where(index => Strategies[index].IsExact))
        {
            shares[index] = 0;
        }
    }
}
