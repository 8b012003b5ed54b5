import { computed, createSSRApp, reactive } from 'vue';
import { renderToString } from 'vue/server-renderer';

const basket = reactive([{ name: 'apple & <pear>', price: 2 }]);
const total = computed(() => basket.reduce((sum, { price }) => sum + price, 0));
const Item = { props: ['price'], template: '<li :class="{ dear: price > 5 }"><slot /></li>' };
const App = {
  components: { Item },
  setup: () => ({ basket, total }),
  template: `<ul><Item v-for="item in basket" :price="item.price">{{ item.name }}</Item></ul>
    <p v-if="total > 5">Total: {{ total }}</p>`,
};

console.log(await renderToString(createSSRApp(App)));
basket.push({ name: 'pecan', price: 7 });
console.log(await renderToString(createSSRApp(App)));
