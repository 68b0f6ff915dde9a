namespace GraphColoring.Evolutionary;

/// <summary>
/// The strategy that colours the graph within its lists, and ignores all other shapes. Where there are none, it is the
/// whole search. Elsewhere its bound holds for the problem too, and where the edges are what is hard, its colourings
/// are the best starts for meeting the other rules.
/// </summary>
internal sealed class ListStrategy(Incumbent best, EvolveAOOptions options, EvolutionRun run) : ProblemStrategy
{
    // Within a sixth or so of the colours sought, it is the edges that are hard.
    private const double Near = 1.15;

    // Enough to go on raising the bound, or to find a colouring that makes clashes and drops needless.
    private const double SmallShare = 1.0 / 16;

    private ListColoring? _coloring;
    private int[]? _published;

    public override string Id => "lists";

    public override long Moves => _coloring?.Moves ?? 0;

    /// <summary>Whether the problem has nothing that it ignores.</summary>
    public bool IsWhole { get; } = ListProblem.IsAllOf(best.Model);

    /// <summary>The search that can work with other islands, if the problem has come down to plain colouring.</summary>
    public IIslandSearch? OnBareGraph => IsWhole ? Coloring.OnBareGraph : null;

    public bool HasStarted { get; private set; }

    /// <summary>Its best colouring in the user's numbers, if it has one whose classes can be the problem's.</summary>
    public int[]? Colors { get; private set; }

    public ListColoring Coloring => Prepare(WorkMeter.Unstoppable());

    public override double Share
    {
        get
        {
            if (IsWhole || !HasStarted)
            {
                return IsWhole ? 1 : 0;
            }

            int count = Coloring.ColorCount;
            if (Coloring.IsDone || SpanBound.OfColors(Model, count) <= best.Bound.Size)
            {
                return 0;
            }

            double sought = best.SizeSought ?? count;
            if (!Model.HasCosts || !best.IsFound)
            {
                bool isNear = Colors is null ? best.Answer is null && Coloring.Colors is null : count * Near >= sought;
                return isNear ? 1 : SmallShare;
            }

            return count > sought && Coloring.Bound.Size <= sought && count <= sought * Near ? SmallShare : 0;
        }
    }

    private ShapeModel Model => best.Model;

    /// <summary>The memory of the largest palette graph that an island may build, and of a search on it.</summary>
    public static long BytesFor(ShapeModel model, long bytesPerEdge) => bytesPerEdge
        * Math.Min((long)model.NamedColors.Length * model.Lists.Count(list => list?.Length > 1), Palette.MaxAddedEdges);

    public void StartGreedily(WorkMeter meter)
    {
        Prepare(meter).StartGreedily(meter);
        Publish();
    }

    /// <summary>
    /// Finds the first bound and colouring. With <paramref name="isForBoundAlone"/> it offers no colouring.
    /// </summary>
    public void Start(RandomStream random, bool isForBoundAlone = false)
    {
        var meter = new WorkMeter(run.Stop);
        HasStarted = WorkMeter.UnlessStopped(() =>
        {
            Prepare(meter).Start(random, meter);
            return !run.Stop.IsRequested && !isForBoundAlone;
        });
        _published = isForBoundAlone ? _coloring?.Colors : _published;
        Publish();
    }

    public override long? Advance(long work, RandomStream random)
    {
        long? done = Coloring.Advance(random);
        Publish();
        return done + (IsWhole ? 0 : GraphWork.ToRead(Model.Graph));
    }

    /// <summary>Goes on from the incumbent, which may have come from another island or from a checkpoint.</summary>
    public void CatchUp()
    {
        if (IsWhole)
        {
            int[]? colors =
                best.Answer?.Size < Coloring.ColorCount ? Coloring.Problem.InIndices(best.Answer.Colors) : null;
            Coloring.Adopt(new Finding(colors, best.Bound));
            _published = colors ?? _published;
        }
    }

    public override void Save(BinaryWriter writer)
    {
        writer.Write(HasStarted);
        if (HasStarted)
        {
            writer.Write(Fingerprint.Of(Coloring.Problem.InUserNumbers(Coloring.Problem.Previous)));
            Coloring.Save(writer);
        }
    }

    // The warm start decides how colours are numbered, and Optimize may resume with another. It then starts afresh.
    public override void Load(CheckpointReader reader)
    {
        if (reader.ReadBoolean()
            && reader.ReadUInt64() == Fingerprint.Of(Coloring.Problem.InUserNumbers(Coloring.Problem.Previous)))
        {
            Resume(coloring => coloring.Load(reader));
        }
    }

    /// <summary>Takes the place of <see cref="Start"/>.</summary>
    public void Resume(Action<ListColoring> load)
    {
        load(Coloring);
        HasStarted = true;
        Publish(isFresh: false);
    }

    private ListColoring Prepare(WorkMeter meter) => _coloring ??= new(
        run.Share(Model, nameof(ListProblem), () => ListProblem.Of(Model, meter)),
        IsWhole ? options : options with { TargetColors = null },
        run);

    private void Publish(bool isFresh = true)
    {
        if (_coloring is not { Problem: var problem })
        {
            return;
        }

        if (ListProblem.Relaxes(Model))
        {
            best.Raise(problem.ListedColorCount == 0 ? SpanBound.Of(Model, _coloring.Bound) : _coloring.Bound);
        }

        if (_coloring.Colors is not { } colors || Model.Separations is not null)
        {
            return;
        }

        if (IsWhole)
        {
            best.Offer(colors == _published ? null : problem.InUserNumbers(colors));
        }
        else if (colors != _published || Colors is null)
        {
            Colors = problem.InUserNumbers(ClassNaming.Rename(problem, colors));
            best.Try(colors == _published ? null : Colors, isFresh);
            best.Try(Model.IsEquitable && colors != _published ? EquitableSplit.Of(Colors) : null, isFresh);
        }

        _published = colors;
    }
}
