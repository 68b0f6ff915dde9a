// A web service that solves posted problem files. Run it, and post one:
//   curl --json @exams.json http://127.0.0.1:5080/answer     the result
//   curl --json @exams.json http://127.0.0.1:5080/answers    each better answer as it is found, and then the result
// When the client goes away, its run stops.
var builder = WebApplication.CreateSlimBuilder(
    new WebApplicationOptions { Args = args, ContentRootPath = AppContext.BaseDirectory });
builder.AddColoring();

var app = builder.Build();
app.MapColoring();
app.Run();
