namespace GraphColoring.Evolutionary;

/// <summary>One try at meeting all rules in one set of colours, from one start.</summary>
/// <param name="Set">The colours.</param>
/// <param name="State">Where its <see cref="EjectionSearch"/> stands.</param>
/// <param name="Patience">How much <see cref="Work"/> without progress ends it.</param>
/// <param name="FewestUncolored">The fewest uncoloured nodes that it has reached.</param>
/// <param name="Stagnation">The work since then.</param>
internal sealed record RuleAttempt(
    ColorSet Set, SearchState State, long Patience, int FewestUncolored = int.MaxValue, long Stagnation = 0)
{
    public bool IsOver => FewestUncolored == 0 || Stagnation > Patience;

    /// <summary>The answer in the user's colours, if it has one.</summary>
    public int[]? Answer => FewestUncolored == 0 ? Array.ConvertAll(State.Colors, index => Set.Numbers[index]) : null;

    public static RuleAttempt Load(BinaryReader reader, CostModel model)
    {
        var set = new ColorSet(model, reader.ReadNumbers());
        var state = new SearchState(reader.ReadNumbers(), reader.ReadNumbers());
        bool isValid = state.Colors.Length == model.NodeCount
            && !state.Colors.AsSpan().ContainsAnyExceptInRange(FirstFit.Uncolored, set.Count - 1);
        return isValid
            ? new(set, state, reader.ReadInt64(), reader.ReadInt32(), reader.ReadInt64())
            : throw new InvalidDataException("it is damaged");
    }

    public RuleAttempt After(SearchState state, int fewestUncolored, long work) => fewestUncolored < FewestUncolored
        ? this with { State = state, FewestUncolored = fewestUncolored, Stagnation = 0 }
        : this with { State = state, Stagnation = Stagnation + work };

    public void Save(BinaryWriter writer)
    {
        writer.WriteNumbers(Set.Numbers);
        writer.WriteNumbers(State.Colors);
        writer.WriteNumbers(State.Memory);
        writer.Write(Patience);
        writer.Write(FewestUncolored);
        writer.Write(Stagnation);
    }
}
