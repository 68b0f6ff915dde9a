using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace GraphColoring.Evolutionary;

/// <summary>
/// The JSON of graphs, problems, options, programs and results. Those types name it themselves, so it needs no set-up.
/// To change what it accepts, add one to <see cref="JsonSerializerOptions.Converters"/>.
/// </summary>
/// <remarks>It refuses bad input with a JsonException.</remarks>
public sealed class ColoringJsonConverter : JsonConverterFactory
{
    private const string Hook = nameof(Graph<>.Accept);
    private const BindingFlags HookFlags = BindingFlags.Static | BindingFlags.NonPublic;

    // Native AOT keeps a method that is named like this for each node type that the app uses.
    private static readonly MethodInfo[] Hooks =
    [
        typeof(Graph<>).GetMethod(Hook, HookFlags)!,
        typeof(Coloring<>).GetMethod(Hook, HookFlags)!,
        typeof(Assignment<>).GetMethod(Hook, HookFlags)!,
        typeof(ColoringProblem<>).GetMethod(Hook, HookFlags)!,
        typeof(ColoringConstraints<>).GetMethod(Hook, HookFlags)!,
        typeof(EvolveAOResult<>).GetMethod(Hook, HookFlags)!,
        typeof(SolveResult<>).GetMethod(Hook, HookFlags)!,
        typeof(OptimizeResult<>).GetMethod(Hook, HookFlags)!,
    ];

    /// <summary>The most nodes that a graph may have when it is read. The default is a million.</summary>
    public int MaxNodes { get; init; } = 1_000_000;

    /// <summary>
    /// The most edges that it may have, with those that groups and demands imply. The default is ten million.
    /// </summary>
    public int MaxEdges { get; init; } = 10_000_000;

    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) =>
        HookOf(typeToConvert) is not null || new JsonForms(typeToConvert, this).Plain() is not null;

    /// <inheritdoc/>
    public override JsonConverter? CreateConverter(Type typeToConvert, JsonSerializerOptions options)
    {
        var forms = new JsonForms(typeToConvert, this);
        return HookOf(typeToConvert) is { } hook
            ? (JsonConverter?)((MethodInfo)typeToConvert.GetMemberWithSameMetadataDefinitionAs(hook))
                .Invoke(null, [forms])
            : forms.Plain();
    }

    private static MethodInfo? HookOf(Type type)
    {
        ArgumentNullException.ThrowIfNull(type);
        return type.IsGenericType
            ? Array.Find(Hooks, hook => hook.DeclaringType == type.GetGenericTypeDefinition())
            : null;
    }
}
