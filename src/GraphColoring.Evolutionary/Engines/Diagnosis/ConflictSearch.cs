namespace GraphColoring.Evolutionary;

/// <summary>
/// Shrinks an impossible problem: it leaves out nodes, and then rules, wherever a <see cref="Trial"/> proves the rest
/// impossible still. What cannot be settled quickly is kept, and tried again with more work.
/// </summary>
internal sealed class ConflictSearch(Incumbent best, int seed, DiagnosisLimit limit)
{
    // All the work where no time limit is given, and that of a trial in the first round and in each further one.
    private const long MostWork = 4 * Work.Second;
    private const long FirstTrial = 10 * Work.Millisecond;
    private const int Growth = 8;

    // So few are left out one by one as quickly as a search would name them.
    private const int FewNodes = 8;

    // With more, each trial takes a millisecond just to read them.
    private const int ManyRules = 500;

    // Estimates for making a part of the problem and starting a search on it.
    private const long WorkPerTrial = Work.Millisecond / 4;
    private const long WorkPerRule = 1500;

    private readonly RuleList _list = new(best.Problem);
    private readonly ProblemParts _parts = new(best.Problem);
    private readonly HashSet<int> _neededNodes = [];
    private readonly HashSet<RuleRow> _neededRules = new(ReferenceEqualityComparer.Instance);
    private Core _core = null!;
    private long _spent;

    private bool IsOver => limit.Stop.IsRequested || (!limit.IsTimed && _spent > MostWork);

    public Core Find()
    {
        int[] all = [.. Enumerable.Range(0, _list.NodeCount)];
        _core = Core.Of(all, [], best);

        // The run's own proof tells which nodes to try first, and may have taken it long.
        int[] named = NamedBy(best, all, MostWork / Growth);
        if (named is [] || named.Length == all.Length
            || Try(named, _list.On(named), MostWork / Growth) != SolveOutcome.Impossible)
        {
            _core = _core with { Rules = _list.On(all) };
        }

        // Where many nodes take part, as when seats are short, whole kinds of rules are the quickest to leave out.
        foreach (var kind in _core.Rules.CountBy(KindOf).Where(kind => kind.Value > ManyRules)
            .OrderByDescending(kind => kind.Value))
        {
            if (!IsOver)
            {
                Try(_core.Nodes, [.. _core.Rules.Where(rule => KindOf(rule) != kind.Key)], Growth * FirstTrial);
            }
        }

        for (long work = FirstTrial; !IsOver && !IsMinimal(); work = Math.Min(work * Growth, long.MaxValue / Growth))
        {
            Shrink(() => _core.Nodes, _neededNodes, nodes => Try(nodes, RulesOn(nodes), work));
            Shrink(() => _core.Rules, _neededRules, rules => Try(_core.Nodes, rules, work));
        }

        return _core with { IsMinimal = IsMinimal() };
    }

    private static (RuleSource, int?) KindOf(RuleRow rule) => (rule.Source, rule.TermIndex);

    private bool IsMinimal() => _core.Nodes.All(_neededNodes.Contains) && _core.Rules.All(_neededRules.Contains);

    private RuleRow[] RulesOn(int[] nodes)
    {
        var set = nodes.ToHashSet();
        return [.. _core.Rules.Select(rule => rule.On(set, _list.NodeCount)).OfType<RuleRow>()];
    }

    /// <summary>Leaves out runs of items, which grow while that succeeds and shrink while it fails.</summary>
    private void Shrink<T>(Func<T[]> items, HashSet<T> needed, Func<T[], SolveOutcome> tryOnly)
    {
        HashSet<T> passed = new(needed, needed.Comparer);
        for (int length = Math.Max(1, items().Length / 2); !IsOver;)
        {
            T[] left = [.. items().Where(item => !passed.Contains(item)).TakeLast(length)];
            if (left is [])
            {
                return;
            }

            var outcome = tryOnly([.. items().Except(left, needed.Comparer)]);
            length = outcome == SolveOutcome.Impossible ? 2 * left.Length : Math.Max(1, left.Length / 2);
            if (outcome != SolveOutcome.Impossible && left is [var only])
            {
                passed.Add(only);
                needed.UnionWith(outcome == SolveOutcome.Found ? left : []);
            }
        }
    }

    /// <summary>Makes a part the core if it is impossible, or else a smaller one that its proof names.</summary>
    private SolveOutcome Try(int[] nodes, RuleRow[] rules, long work)
    {
        var trial = Trial.Run(
            _parts.WithOnly(nodes, rules),
            new() { Seed = seed, MaxDegreeOfParallelism = 1 },
            limit.Stop,
            evolution => !evolution.Best.IsFound && evolution.WorkDone < work
                && (limit.IsTimed || _spent + evolution.WorkDone <= MostWork));
        _spent += trial.WorkDone + WorkPerTrial + (WorkPerRule * (rules.Length + nodes.Length));
        if (!trial.Best.IsImpossible)
        {
            return trial.Best.IsFound ? SolveOutcome.Found : SolveOutcome.NotFound;
        }

        _core = Core.Of(nodes, rules, trial.Best);
        if (NamedBy(trial.Best, nodes, work) is [_, ..] named && named.Length < nodes.Length
            && _neededNodes.IsSubsetOf(named))
        {
            Try(named, RulesOn(named), work);
        }

        return SolveOutcome.Impossible;
    }

    /// <summary>The nodes that a proof names. Where it names none, a search for a core is given some work.</summary>
    private int[] NamedBy(Incumbent proven, int[] nodes, long work)
    {
        if (proven.Bound.Nodes is [] && nodes.Length > FewNodes)
        {
            proven = new(proven.Problem);
            using var run = new EvolutionRun(new EvolveAOOptions { Seed = seed }, progress: null, limit.Stop);
            var search = new CoreProof(proven, run);
            for (long end = _spent + work; _spent < end && search.Share > 0 && !proven.IsImpossible && !IsOver;)
            {
                _spent += search.Advance(work, random: default) ?? 0;
            }
        }

        var ofSlots = proven.Model.Ground.Slots.NamesFrom(nodes);
        return [.. proven.Bound.Nodes.Select(slot => ofSlots[slot]).Distinct().Order()];
    }

    /// <summary>A part of the problem that is proven impossible.</summary>
    /// <param name="Nodes">Its nodes, rising.</param>
    /// <param name="Rules">Its rules.</param>
    /// <param name="Reason">The proof's sentence, with <see cref="NodeMarks"/>.</param>
    /// <param name="NodesOfMarks">The node that each mark stands for.</param>
    internal sealed record Core(int[] Nodes, RuleRow[] Rules, string Reason, int[] NodesOfMarks)
    {
        public bool IsMinimal { get; init; }

        public static Core Of(int[] nodes, RuleRow[] rules, Incumbent proven) =>
            new(nodes, rules, proven.Bound.Reason, [.. proven.Model.Ground.Slots.NamesFrom(nodes)]);
    }
}
