import { AwsS3, Dashboard, Uppy } from "/uppy/uppy.min.mjs";

// The form works without this script. With it, the file goes to the cache first, and the form only names it.
const { image, cachedImage, save } = document.getElementById("photo").elements;
const error = document.getElementById("image-error");

const uppy = new Uppy({
  autoProceed: true,
  restrictions: {
    maxNumberOfFiles: 1,
    maxFileSize: Number(image.dataset.maxSize),
    allowedFileTypes: image.accept.split(","),
  },
})
  .use(Dashboard, {
    target: "#drop",
    inline: true,
    width: "100%",
    height: 200,
    disableInformer: true,
    proudlyDisplayPoweredByUppy: false,
    doneButtonHandler: null,
    showRemoveButtonAfterComplete: true,
    locale: { strings: { dropPasteFiles: "Drop a photo here or %{browseFiles}", browseFiles: "browse" } },
  })
  .use(AwsS3, {
    companionEndpoint: "/uploads",
    shouldUseMultipart: (file) => image.dataset.multipart === "true" && file.size > 8 * 1024 * 1024,
  });

function show({ cached = "", message = "", busy = false }) {
  cachedImage.value = cached;
  error.textContent = message;
  save.disabled = busy;
  document.getElementById("kept").textContent = "";
}

uppy.on("upload", () => show({ busy: true }));
uppy.on("file-removed", () => show({}));
uppy.on("upload-error", () => show({ message: "The upload failed. Try again." }));
uppy.on("restriction-failed", (_file, { message }) => {
  error.textContent = message;
});
uppy.on("upload-success", (file, { body }) => {
  // On S3 the key starts with the cache's prefix. The server works out the size and the type for itself.
  const id = body.key.split("/").pop();
  show({ cached: JSON.stringify({ id, storage: "cache", metadata: { filename: file.name } }) });
});

image.hidden = true;
