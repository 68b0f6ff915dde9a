namespace GraphColoring.Evolutionary;

/// <summary>One try at meeting all rules in one set of colours, from one start.</summary>
/// <param name="Set">The colours.</param>
/// <param name="Method">Its search.</param>
/// <param name="State">Where that stands.</param>
/// <param name="Patience">How much <see cref="Work"/> without progress ends it.</param>
/// <param name="LeastShortfall">The least that it has lacked, as its search counts that.</param>
/// <param name="Stagnation">The work since then.</param>
internal sealed record RuleAttempt(
    ColorSet Set,
    RuleMethod Method,
    SearchState State,
    long Patience,
    double LeastShortfall = double.PositiveInfinity,
    long Stagnation = 0)
{
    // An attempt that lacks this much or more has that part of its patience.
    private const double MostImpatience = 16;

    /// <summary>The nearest that its last slice came, if its search tells. It is not saved.</summary>
    public NearMiss? Nearest { get; private init; }

    public bool IsOver => LeastShortfall == 0 || HasFailed;

    /// <summary>The nearer it has come, the longer it may go without progress.</summary>
    public bool HasFailed =>
        LeastShortfall > 0 && Stagnation * Math.Clamp(LeastShortfall, 1, MostImpatience) > Patience;

    /// <summary>The answer in the model's colours, if it has one.</summary>
    public int[]? Answer => LeastShortfall == 0 ? Set.InNumbers(State.Colors) : null;

    public static RuleAttempt Load(BinaryReader reader, ShapeModel model)
    {
        var set = new ColorSet(model, reader.ReadNumbers());
        var method = (RuleMethod)reader.ReadByte();
        var state = new SearchState(reader.ReadNumbers(), reader.ReadNumbers());
        bool isValid = MethodChoice.Suits(method, model, set)
            && state.Colors.Length == model.Ground.AnswerLength
            && !state.Colors.AsSpan(0, model.NodeCount).ContainsAnyExceptInRange(FirstFit.Uncolored, set.Count - 1);
        return isValid
            ? new(set, method, state, reader.ReadInt64(), reader.ReadDouble(), reader.ReadInt64())
            : throw new InvalidDataException("it is damaged");
    }

    /// <summary>The attempt after so much more effort.</summary>
    public RuleAttempt Continue(ShapeModel model, Workspace workspace, RandomStream random, Effort effort)
    {
        var repair = Method == RuleMethod.Repair ? workspace.Get(model, static model => new RepairSearch(model)) : null;
        var (state, shortfall) = Method switch
        {
            RuleMethod.Ejection =>
                workspace.Get(model, static model => new EjectionSearch(model)).Run(Set, State, random, effort),
            RuleMethod.Overload =>
                workspace.Get(model, static model => new OverloadSearch(model)).Run(Set, State, random, effort),
            RuleMethod.Breakout =>
                workspace.Get(model, static model => new BreakoutSearch(model)).Run(Set, State, random, effort),
            RuleMethod.Repair => repair!.Run(Set, State, random, effort),
            _ => workspace.Get(model, static model => new EquitableTabuSearch(model)).Run(Set, State, random, effort),
        };
        var next = this with { State = state, Nearest = repair?.Nearest };
        return shortfall < LeastShortfall
            ? next with { LeastShortfall = shortfall, Stagnation = 0 }
            : next with { Stagnation = Stagnation + effort.Work };
    }

    public void Save(BinaryWriter writer)
    {
        writer.WriteNumbers(Set.Numbers);
        writer.Write((byte)Method);
        writer.WriteNumbers(State.Colors);
        writer.WriteNumbers(State.Memory);
        writer.Write(Patience);
        writer.Write(LeastShortfall);
        writer.Write(Stagnation);
    }
}
