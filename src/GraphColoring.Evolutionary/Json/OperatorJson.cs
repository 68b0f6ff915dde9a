using System.Text.Json;

namespace GraphColoring.Evolutionary;

/// <summary>
/// An operator as its name. A user's own is written with a mark, so that options can be logged, and is refused when
/// it is read. Reflection wrote each operator as <c>{}</c> under release 1.1, which is read as the default.
/// </summary>
internal sealed class OperatorJson<T>(params IOperator<T>[] builtIn)
    where T : IIndividual
{
    private const string OwnMark = "own:";

    public static string? NameOf(IOperator<T>? source) =>
        source is null ? null : (source is IBuiltInOperator ? "" : OwnMark) + Operators.IdOf(source);

    public IOperator<T> Read(JsonPlace value, IOperator<T>? standard)
    {
        if (value.Kind == JsonValueKind.Object)
        {
            return standard is not null && !value.Members().Any()
                ? standard
                : throw value.Error("This JSON does not say which operator it was. Write its name, or leave it out.");
        }

        return value.Text().StartsWith(OwnMark, StringComparison.Ordinal)
            ? throw value.Error(
                $"JSON cannot hold the operator {ReadContext.Quote(value.Text()[OwnMark.Length..])}, which is code. "
                + "Leave it out, and set it on the options that were read.")
            : builtIn[value.Choice("operator", Array.ConvertAll(builtIn, Operators.IdOf))];
    }

    public IOperator<T>[] ReadAll(JsonPlace list, IReadOnlyList<IOperator<T>> standard)
    {
        JsonPlace[] items = [.. list.Items()];
        bool isStandard = items.Length == standard.Count && items.All(item => item.Kind == JsonValueKind.Object);
        return [.. items.Select((item, place) => Read(item, isStandard ? standard[place] : null))];
    }
}
