namespace GraphColoring.Evolutionary;

/// <summary>
/// An iterated local search on the terms' own counts, for the fewest broken rules and then the least cost. It is far
/// slower than the engine, but any rule may break in it, and so it can trade one broken rule for a cheaper one.
/// </summary>
/// <param name="start">The answer to begin with.</param>
/// <param name="score">Its score.</param>
/// <param name="random">The random numbers.</param>
internal sealed class Polishing(Recount start, Score score, RandomStream random)
{
    // With these it found the best answer of each small problem in the tests.
    private const int RoundsToStall = 150;
    private const int MostKicks = 3;
    private const int MostSlotsPerSweep = 12;

    // Gains below this part of the cost are the rounding of running totals.
    private const double Tolerance = 1e-9;

    // Estimates for pricing one colour.
    private const int WorkPerTerm = 150;
    private const int WorkPerUnitOfSize = 20;

    private readonly MovePricer _pricer = new(start.Problem, start.Placements.Answer);
    private readonly List<(int Slot, Cell From)> _undo = [];
    private readonly HashSet<int> _touched = [];
    private RandomStream _random = random;
    private Score _score = score;

    private ShapeModel Model => start.Model;

    public Recount Run(Effort effort)
    {
        var best = (Answer: start.Placements.Answer, Score: _score);
        int[] faulty = [.. start.Violations.SelectMany(rule => rule.Nodes).Distinct()];
        for (int stale = 0; stale < RoundsToStall && Model.NodeCount > 0 && !effort.IsSpent; stale++)
        {
            var before = _score;
            _undo.Clear();
            _touched.Clear();
            for (int kicks = 1 + _random.Next(MostKicks); kicks > 0; kicks--)
            {
                bool isAtFault = faulty is not [] && _random.Next(2) == 0;
                Kick(isAtFault ? faulty[_random.Next(faulty.Length)] : _random.Next(Model.NodeCount), effort);
            }

            Descend(effort);
            if (IsGain(_score - best.Score))
            {
                (best, stale) = (([.. _pricer.Draft.Answer], _score), 0);
            }
            else if (IsGain(before - _score) && Model.NodeCount > MostSlotsPerSweep)
            {
                // A small problem walks on, as that is the way out of a trap. A large one would only decay.
                _undo.AsEnumerable().Reverse().ToList().ForEach(step => _pricer.Draft.Move(step.Slot, step.From));
                _score = before;
            }
        }

        return Recount.OfNumbers(start.Problem, best.Answer);
    }

    private bool IsGain(Score change) => (change.Missing, change.Broken).CompareTo((0, 0)) is var order and not 0
        ? order < 0
        : change.Cost < -Tolerance * Math.Abs(_score.Cost);

    /// <summary>Gives a slot any colour and room. A node that is dropped as a whole moves as a whole.</summary>
    private void Kick(int slot, Effort effort)
    {
        var slots = Model.Ground.Slots;
        int[] colors = _pricer.ChoicesFor(slot);
        if (colors is [])
        {
            return;
        }

        int color = colors[_random.Next(colors.Length)];
        bool isWhole = color == Placements.Dropped || _pricer.Draft.Colors[slot] == Placements.Dropped;
        foreach (int moved in isWhole ? slots.Of(slots.NodeOf(slot)) : [slot])
        {
            bool needsRoom = Model.Ground.HasRooms && color != Placements.Dropped;
            int room = needsRoom ? _random.Next(Model.Ground.Rooms.Length) : -1;
            effort.Count(WorkPerColor());
            Make(_pricer.Price(moved, new Cell(color, room)));
        }
    }

    /// <summary>
    /// Gives the slots that were disturbed, and a few others, their best placements until none gains.
    /// </summary>
    private void Descend(Effort effort)
    {
        for (bool hasGained = true; hasGained;)
        {
            int[] disturbed = [.. _touched];
            _random.Shuffle<int>(disturbed);
            var others = Model.NodeCount <= MostSlotsPerSweep ? _random.NextPermutation(Model.NodeCount) : [];
            hasGained = false;
            foreach (int slot in others.Union(disturbed).Take(MostSlotsPerSweep).TakeWhile(_ => !effort.IsSpent))
            {
                var moves = _pricer.Price(slot, _pricer.ChoicesFor(slot), Score.ByRows);
                effort.Count(WorkPerColor() * (1 + moves.Length));
                if (moves.MinBy(move => move.Change, Score.ByRows) is { } move && IsGain(move.Change))
                {
                    Make(move);
                    hasGained = true;
                }
            }
        }
    }

    private void Make(PricedMove move)
    {
        _undo.Add((move.Slot, _pricer.Draft[move.Slot]));
        _pricer.Draft.Move(move.Slot, move.To);
        _score += move.Change;
        _touched.Add(move.Slot);
        _touched.UnionWith(move.BrokenAfter.SelectMany(rule => rule.Nodes));
    }

    private long WorkPerColor() => (WorkPerTerm * (_pricer.Terms.Length + (2L * Model.Ground.Rooms.Length)))
        + (WorkPerUnitOfSize * GraphWork.ToRead(Model) / Model.NodeCount);
}
