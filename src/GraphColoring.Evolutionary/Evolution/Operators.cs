namespace GraphColoring.Evolutionary;

/// <summary>The checks on both sides of an operator.</summary>
internal static class Operators
{
    /// <summary>Checks what a built-in operator is given, as users may call one themselves.</summary>
    public static void CheckArguments<T>(
        IOperator<T> source, IReadOnlyList<T> parents, int count, OperatorContext context)
        where T : IIndividual
    {
        ArgumentNullException.ThrowIfNull(parents);
        ArgumentNullException.ThrowIfNull(context);
        if (parents.Count != count || parents.Any(parent => parent is null))
        {
            throw new ArgumentException(
                $"The operator {source.GetType().Name} takes {(count == 1 ? "one parent" : "two parents")}.",
                nameof(parents));
        }
    }

    /// <summary>What checkpoints call an operator. A user's goes by the name of its type.</summary>
    public static string IdOf(object source) => (source as IBuiltInOperator)?.Id ?? source.GetType().Name;

    /// <summary>The error for an operator whose child the engine cannot use.</summary>
    public static InvalidOperationException InvalidChild(object source, string fault) =>
        new($"The operator {source.GetType().Name} returned {fault}.");
}
