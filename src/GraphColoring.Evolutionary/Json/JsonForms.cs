using System.Text.Json;
using System.Text.Json.Serialization;

namespace GraphColoring.Evolutionary;

/// <summary>The table of the types with a JSON form: how each is written and, if it is an input, read.</summary>
/// <param name="type">The type whose converter is sought.</param>
/// <param name="settings">What readers accept.</param>
internal sealed class JsonForms(Type type, ColoringJsonConverter settings) : INodeTypeVisitor
{
    public JsonConverter? Plain() =>
        Form<Graph>(GraphJson.Write, GraphJson.Read)
        ?? Form<ProblemDocument>(DocumentJson.Write, DocumentJson.Read)
        ?? Form<ColoringProgram>(
            (output, program) => ProgramJson.Write(program, output.Json), input => ProgramJson.Read(input.Root.Element))
        ?? Form<Label>(
            (output, label) => output.Copy(JsonText.Of(label)),
            input => input.Root.Kind == JsonValueKind.String ? input.Root.Text() : input.Root.Whole())
        ?? Form<EvolveAOOptions>(OptionsJson.Write, input => OptionsJson.ReadAO(input, isPaper: false))
        ?? Form<PaperAOOptions>(OptionsJson.Write, input => (PaperAOOptions)OptionsJson.ReadAO(input, isPaper: true))
        ?? Form<EvolvePOptions>(OptionsJson.Write, OptionsJson.ReadP)
        ?? Form<EvolveAOResult>(ResultJson.Write)
        ?? (JsonConverter?)Form<EvolvePResult>(ResultJson.Write);

    public object Visit<TNode>()
        where TNode : notnull =>
        Form<Graph<TNode>>(GraphJson.Write, GraphJson.Read<TNode>)
        ?? Form<ColoringProblem<TNode>>(ProblemJson.Write, ProblemJson.ReadProblem<TNode>)
        ?? Form<ColoringConstraints<TNode>>(ProblemJson.Write, ProblemJson.ReadConstraints<TNode>)
        ?? Form<Coloring<TNode>>(AnswerJson.Write)
        ?? Form<Assignment<TNode>>(AnswerJson.Write)
        ?? Form<EvolveAOResult<TNode>>(ResultJson.Write)
        ?? Form<SolveResult<TNode>>(ResultJson.Write)
        ?? (JsonConverter)Form<OptimizeResult<TNode>>(ResultJson.Write)!;

    private JsonForm<T>? Form<T>(Action<JsonTarget, T> write, Func<JsonSource, T>? read = null) =>
        type == typeof(T) ? new JsonForm<T>(write, read, settings) : null;
}
