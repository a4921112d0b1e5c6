// Comforts only: every page works without this script, and the server checks everything again.

for (const input of document.querySelectorAll('[data-max-bytes]')) {
  input.addEventListener('change', () => {
    const { maxBytes, tooLarge } = input.dataset;
    input.setCustomValidity(input.files[0]?.size > Number(maxBytes) ? tooLarge : '');
    input.reportValidity();
  });
}

let sentAt = Number.NEGATIVE_INFINITY;
document.addEventListener('submit', (event) => {
  const question = event.target.dataset.confirm;
  const isDoubleClick = event.timeStamp - sentAt < 1000;
  if (isDoubleClick || (question && !confirm(question))) event.preventDefault();
  else sentAt = event.timeStamp;
});

for (const time of document.querySelectorAll('time')) {
  time.textContent = new Date(time.dateTime).toLocaleString('en-GB', {
    dateStyle: 'medium',
    timeStyle: 'short',
  });
}
